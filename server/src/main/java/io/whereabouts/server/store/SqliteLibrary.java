package io.whereabouts.server.store;

import io.whereabouts.tables.TemporaryFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library, which its driver unpacks into the temporary folder. Where that is
 * missing, full, read-only or mounted noexec, another folder is used for a moment.
 */
final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  /** The library takes 1 to 2 MB, by platform. */
  private static final int ROOM_BYTES = 3 << 20;

  private static boolean loaded;

  private SqliteLibrary() {}

  static synchronized void load(Path dataFolder) {
    // With this property the operator has installed the library, and nothing is unpacked.
    if (loaded || System.getProperty("org.sqlite.lib.path") != null) {
      return;
    }
    Path usual = Path.of(System.getProperty(FOLDER_PROPERTY, TemporaryFiles.root().toString()));
    try {
      check(usual);
      initialize(usual);
    } catch (IOException unfit) {
      if (Stream.of(System.getenv("TMPDIR"), System.getProperty("user.home"), dataFolder.toString())
          .filter(Objects::nonNull)
          .noneMatch(other -> loadWithin(Path.of(other)))) {
        throw TemporaryFiles.unusable(usual, unfit);
      }
    }
    loaded = true;
  }

  private static boolean loadWithin(Path parent) {
    try {
      Path folder = Files.createTempDirectory(parent, ".whereabouts-");
      try {
        check(folder);
        System.setProperty(FOLDER_PROPERTY, folder.toString());
        initialize(folder);
        return true;
      } finally {
        System.clearProperty(FOLDER_PROPERTY);
        PrivateFiles.discard(folder);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(SqliteLibrary.class).debug("The next folder is tried.", e);
      return false;
    }
  }

  /** The driver prints stack traces when it fails, so it gets only a folder that has been tried. */
  private static void check(Path folder) throws IOException {
    Path trial = Files.createTempFile(folder, "whereabouts", ".trial");
    try {
      Files.write(trial, new byte[ROOM_BYTES]);
      boolean unused = trial.toFile().setExecutable(true);
      if (!Files.isExecutable(trial)) {
        throw new FileSystemException(
            folder.toString(), null, "it is mounted noexec, and SQLite's library is run from it");
      }
    } finally {
      Files.delete(trial);
    }
  }

  private static void initialize(Path folder) throws IOException {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new FileSystemException(
          folder.toString(),
          null,
          "SQLite's library did not load from it (" + e.getMessage() + ")");
    }
  }
}
