package io.whereabouts.server.store;

import io.whereabouts.tables.Text;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A data folder, held by this process alone until it is closed or the process ends. */
public final class DataFolder implements AutoCloseable {
  /** The file that holds the host key, unless the environment gives one. */
  public static final String HOST_KEY_FILE = "host.key";

  private static final String DATABASE = "whereabouts.db";

  /** Closing any channel to a file drops the process's lock on it, so none may be opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private final Store store;

  private DataFolder(Path folder, FileChannel lock, Store store) {
    this.folder = folder;
    this.lock = lock;
    this.store = store;
  }

  /** Opens the folder for writing, creating it if need be. */
  public static DataFolder take(Path given) {
    try {
      if (!Files.isDirectory(given)) {
        Files.createDirectories(given);
        OwnFiles.keepPrivate(given);
      }
      Path folder = given.toRealPath();
      if (!HELD.add(folder)) {
        throw inUse(given);
      }
      FileChannel lock = null;
      try {
        lock =
            FileChannel.open(
                folder.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
          throw inUse(given);
        }
        return new DataFolder(folder, lock, SqliteStore.open(folder.resolve(DATABASE)));
      } catch (IOException | RuntimeException e) {
        release(folder, lock);
        throw e;
      }
    } catch (IOException e) {
      throw unusable(given, e);
    }
  }

  /** The folder's store, only to be read. A server may be writing to it meanwhile. */
  public static Store read(Path folder) {
    Path file = folder.resolve(DATABASE);
    if (!Files.isRegularFile(file)) {
      throw new StoreException(
          StoreException.Kind.UNUSABLE,
          folder
              + " is not a data folder: it has no "
              + DATABASE
              + ". Give the folder that serve or simulate used.",
          null);
    }
    return SqliteStore.openForReading(file)
        .orElseGet(
            () -> {
              take(folder).close();
              return SqliteStore.openForReading(file).orElseThrow();
            });
  }

  /** The folder's store. */
  public Store store() {
    return store;
  }

  /** The host key kept in the folder. It is made the first time. */
  public String hostKey() {
    Path file = folder.resolve(HOST_KEY_FILE);
    try {
      if (Files.notExists(file) || Text.read(file).isBlank()) {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        Path part = Files.write(folder.resolve(HOST_KEY_FILE + ".partial"), new byte[0]);
        OwnFiles.keepPrivate(part);
        Files.writeString(
            part,
            HexFormat.of().formatHex(secret) + "\n",
            StandardOpenOption.WRITE,
            StandardOpenOption.SYNC);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      }
      return Text.read(file).strip();
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  @Override
  public void close() {
    try {
      store.close();
    } finally {
      release(folder, lock);
    }
  }

  private static void release(Path folder, @Nullable FileChannel lock) {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    } finally {
      HELD.remove(folder);
    }
  }

  private static StoreException inUse(Path folder) {
    return new StoreException(
        StoreException.Kind.UNUSABLE,
        "The data folder "
            + folder
            + " is in use by another server. Stop that one, or give this one its own folder with"
            + " --data.",
        null);
  }

  private static StoreException unusable(Path folder, IOException cause) {
    String reason =
        cause instanceof FileAlreadyExistsException
            ? "it is a file, not a folder"
            : cause instanceof AccessDeniedException
                ? "you are not allowed to write to it"
                : cause.getMessage();
    return new StoreException(
        StoreException.Kind.UNUSABLE,
        folder + " cannot be used as the data folder: " + reason + ".",
        cause);
  }
}
