package io.whereabouts.server.store;

import io.whereabouts.server.store.SqliteDatabase.Access;
import io.whereabouts.tables.TemporaryFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Opens an SQLite file without changing it, on read-only storage too.
 *
 * <p>SQLite reads a file in WAL mode only if its -wal and -shm files exist or can be made, or if it
 * is told that the file cannot change (sqlite.org/wal.html, "Read-Only Databases"). A file that it
 * cannot read in place, or that is in an older format, is read from a temporary copy.
 */
final class ReadOnlySqlite {
  private interface Copier {
    void copyTo(Path copy) throws IOException;
  }

  private ReadOnlySqlite() {}

  static Store open(Path file) {
    boolean readOnly = !Files.isWritable(file) || !Files.isWritable(file.resolveSibling("."));
    // A running server always has a write-ahead log.
    Access access = readOnly && Files.notExists(walOf(file)) ? Access.IMMUTABLE : Access.READ;
    try {
      return SqlStore.openForReading(new SqliteDatabase(file, access))
          .orElseGet(() -> openCopy(file, copy -> new SqliteDatabase(file, access).copyTo(copy)));
    } catch (StoreException e) {
      if (!readOnly || access != Access.READ || !SqliteDatabase.needsToWrite(e)) {
        throw e;
      }
      return openCopy(file, copy -> copyWithWal(file, copy));
    }
  }

  private static Path walOf(Path file) {
    return file.resolveSibling(file.getFileName() + "-wal");
  }

  /** Only the bytes, since a copy of the permissions would be read-only too. */
  private static void copyWithWal(Path file, Path copy) throws IOException {
    try (OutputStream database = Files.newOutputStream(copy);
        OutputStream wal = Files.newOutputStream(walOf(copy))) {
      Files.copy(file, database);
      Files.copy(walOf(file), wal);
    }
  }

  private static Store openCopy(Path file, Copier copier) {
    Path folder = TemporaryFiles.newFolder("whereabouts-copy");
    Path copy = folder.resolve(file.getFileName());
    // It holds people's names, so it goes after Ctrl-C too.
    folder.toFile().deleteOnExit();
    List.of("", "-wal", "-shm").forEach(ending -> Path.of(copy + ending).toFile().deleteOnExit());
    try {
      copier.copyTo(copy);
      try (Database writer = new SqliteDatabase(copy, Access.WRITE, file)) {
        Migrations.apply(writer);
      }
      Database reader = new SqliteDatabase(copy, Access.READ, file);
      reader.afterClose(() -> PrivateFiles.discard(folder));
      return SqlStore.openForReading(reader).orElseThrow();
    } catch (IOException e) {
      PrivateFiles.discard(folder);
      throw TemporaryFiles.unusable(TemporaryFiles.root(), e);
    } catch (RuntimeException e) {
      PrivateFiles.discard(folder);
      throw e;
    }
  }
}
