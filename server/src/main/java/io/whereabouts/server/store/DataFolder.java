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
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A data folder, held by this process alone until it is closed or the process ends. */
public final class DataFolder implements Storage {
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
      Path folder = made(given).toRealPath();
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
        return new DataFolder(folder, lock, open(folder.resolve(DATABASE)));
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
    return SqlStore.openForReading(new SqliteDatabase(file, false))
        .orElseGet(
            () -> {
              take(folder).close();
              return SqlStore.openForReading(new SqliteDatabase(file, false)).orElseThrow();
            });
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public String hostKey() {
    return hostKeyOf(folder);
  }

  /** The host key kept in a folder. Both are made the first time. */
  public static String hostKeyOf(Path folder) {
    Path file = folder.resolve(HOST_KEY_FILE);
    try {
      if (Files.notExists(file) || Text.read(file).isBlank()) {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        writeKey(made(folder), HexFormat.of().formatHex(secret));
      }
      return Text.read(file).strip();
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  /** Makes a data folder whose store the work fills, and returns what that does. */
  static int create(Path folder, @Nullable String hostKey, ToIntFunction<Store> work)
      throws IOException {
    if (Files.exists(folder.resolve(DATABASE))) {
      throw new StoreException(
          StoreException.Kind.UNUSABLE,
          folder + " already has a " + DATABASE + ". Name a new folder, so that nothing is lost.",
          null);
    }
    Path scratch = Files.createTempDirectory(made(folder), "partial-");
    try {
      int result;
      try (Store store = open(scratch.resolve(DATABASE))) {
        result = work.applyAsInt(store);
        ((SqlStore) store).writer.purge();
      }
      if (hostKey != null) {
        writeKey(folder, hostKey);
      }
      Files.move(scratch.resolve(DATABASE), folder.resolve(DATABASE));
      return result;
    } finally {
      for (String ending : List.of("", "-wal", "-shm")) {
        Files.deleteIfExists(scratch.resolve(DATABASE + ending));
      }
      Files.delete(scratch);
    }
  }

  private static Store open(Path file) {
    return SqlStore.open(new SqliteDatabase(file, true), new SqliteDatabase(file, false));
  }

  private static Path made(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      OwnFiles.keepPrivate(Files.createDirectories(folder));
    }
    return folder;
  }

  private static void writeKey(Path folder, String key) throws IOException {
    Path part = Files.write(folder.resolve(HOST_KEY_FILE + ".partial"), new byte[0]);
    OwnFiles.keepPrivate(part);
    Files.writeString(part, key + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(part, folder.resolve(HOST_KEY_FILE), StandardCopyOption.ATOMIC_MOVE);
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

  static StoreException unusable(Path folder, IOException cause) {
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
