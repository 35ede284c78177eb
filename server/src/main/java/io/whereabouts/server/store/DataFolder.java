package io.whereabouts.server.store;

import io.whereabouts.server.store.SqliteDatabase.Access;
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
import org.slf4j.LoggerFactory;

/** A data folder, locked for this process until it is closed or the process ends. */
public final class DataFolder implements Storage {
  /** The file that holds the host key, unless the environment gives one. */
  public static final String HOST_KEY_FILE = "host.key";

  private static final String DATABASE = "whereabouts.db";
  private static final String LOCK_FILE = "server.lock";
  private static final List<String> FILES =
      List.of(
          DATABASE + "-shm",
          DATABASE + "-wal",
          DATABASE,
          HOST_KEY_FILE + ".partial",
          HOST_KEY_FILE,
          LOCK_FILE);

  /** Closing any channel to a file drops the process's lock on it, so none may be opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private final Store store;
  private final Runnable removeIfNew;

  private DataFolder(Path folder, FileChannel lock, Store store, Runnable removeIfNew) {
    this.folder = folder;
    this.lock = lock;
    this.store = store;
    this.removeIfNew = removeIfNew;
  }

  /** Opens the folder for writing, creating it if need be. */
  public static DataFolder take(Path given) {
    NewFiles fresh = new NewFiles(given, FILES);
    // Beside a database that was there before, even a new write-ahead log may hold data.
    Runnable removeIfNew = fresh.includes(given.resolve(DATABASE)) ? fresh::remove : () -> {};
    try {
      Path folder = made(given).toRealPath();
      Path file = folder.resolve(DATABASE);
      // SQLite would open it all the same, and refuse every write.
      if (Files.exists(file) && !(Files.isWritable(file) && Files.isWritable(folder))) {
        throw new StoreException(
            StoreException.Kind.UNUSABLE,
            given
                + " cannot be used as the data folder: it is read-only for this user. Copy it to a"
                + " new one with \"whereabouts restore\".",
            null);
      }
      FileChannel lock = lock(folder, given);
      try {
        return new DataFolder(folder, lock, open(file), removeIfNew);
      } catch (RuntimeException e) {
        removeIfNew.run();
        release(folder, lock);
        throw e;
      }
    } catch (IOException e) {
      throw unusable(given, e);
    }
  }

  private static FileChannel lock(Path folder, Path given) throws IOException {
    if (!HELD.add(folder)) {
      throw inUse(given);
    }
    FileChannel lock = null;
    try {
      lock =
          FileChannel.open(
              folder.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        throw inUse(given);
      }
      return lock;
    } catch (IOException | RuntimeException e) {
      release(folder, lock);
      throw e;
    }
  }

  /** The folder's store, only to be read. A server may be writing to it meanwhile. */
  public static Store read(Path folder) {
    Path file = folder.resolve(DATABASE);
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      return ReadOnlySqlite.open(file);
    }
    throw new StoreException(
        StoreException.Kind.UNUSABLE,
        Files.notExists(file) || Files.isDirectory(file) || Files.isRegularFile(folder)
            ? folder
                + " is not a data folder: it has no "
                + DATABASE
                + ". Give the folder that serve or simulate used."
            : "You are not allowed to read " + file + ". Run this as the user who owns it.",
        null);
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
    NewFiles fresh = new NewFiles(folder, List.of(HOST_KEY_FILE + ".partial", HOST_KEY_FILE));
    try {
      Path scratch = Files.createTempDirectory(made(folder), "partial-");
      try {
        int result;
        try (Store store = open(scratch.resolve(DATABASE))) {
          result = work.applyAsInt(store);
        }
        try (SqliteDatabase whole = new SqliteDatabase(scratch.resolve(DATABASE), Access.WRITE)) {
          whole.leaveWalMode();
        }
        if (hostKey != null) {
          writeKey(folder, hostKey);
        }
        Files.move(scratch.resolve(DATABASE), folder.resolve(DATABASE));
        return result;
      } finally {
        PrivateFiles.discard(scratch);
      }
    } catch (IOException | RuntimeException e) {
      fresh.remove();
      throw e;
    }
  }

  private static Store open(Path file) {
    return SqlStore.open(
        new SqliteDatabase(file, Access.WRITE), new SqliteDatabase(file, Access.READ));
  }

  private static Path made(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      PrivateFiles.keepPrivate(Files.createDirectories(folder));
    }
    return folder;
  }

  private static void writeKey(Path folder, String key) throws IOException {
    Path part = Files.write(folder.resolve(HOST_KEY_FILE + ".partial"), new byte[0]);
    PrivateFiles.keepPrivate(part);
    Files.writeString(part, key + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(part, folder.resolve(HOST_KEY_FILE), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void abandon() {
    try {
      boolean empty;
      try (store) {
        empty = store.list().isEmpty();
      }
      if (empty) {
        removeIfNew.run();
      }
    } catch (StoreException e) {
      LoggerFactory.getLogger(DataFolder.class).debug("What cannot be read is kept.", e);
    } finally {
      release(folder, lock);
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
