package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** A connection to an SQLite file, which is written in WAL mode with full syncs. */
final class SqliteDatabase extends Database {
  /** How the file is opened. */
  enum Access {
    WRITE,
    READ,
    /** With no locks and no files beside it, for a file that nothing is writing. */
    IMMUTABLE
  }

  private static final int BUSY_MILLIS = 5_000;

  private final Path file;
  private final Access access;

  SqliteDatabase(Path file, Access access) {
    this(file, access, file);
  }

  /** For a copy, which messages call by its original's name. */
  SqliteDatabase(Path file, Access access, Path original) {
    super(original.toString());
    this.file = file;
    this.access = access;
  }

  /** Whether SQLite failed for want of a file that it could not make or write. */
  static boolean needsToWrite(StoreException failure) {
    return failure.getCause() instanceof SQLException cause
        && (cause.getErrorCode() == SQLiteErrorCode.SQLITE_CANTOPEN.code
            || cause.getErrorCode() == SQLiteErrorCode.SQLITE_READONLY.code);
  }

  /** Copies its pages as they are at one moment, damaged ones too. */
  void copyTo(Path copy) throws IOException {
    try (Connection connection = connect()) {
      int result =
          connection
              .unwrap(SQLiteConnection.class)
              .getDatabase()
              .backup("main", copy.toUri().toString(), null, 100, BUSY_MILLIS / 100, -1);
      if (result != SQLiteErrorCode.SQLITE_OK.code) {
        throw new IOException(SQLiteErrorCode.getErrorCode(result).message);
      }
    } catch (SQLException e) {
      throw new StoreException(kindOf(e), name + ": " + e.getMessage(), e);
    }
  }

  /** Makes it one file, which any program can read on read-only storage. */
  void leaveWalMode() {
    query("PRAGMA journal_mode = DELETE", row -> true);
  }

  @Override
  Connection connect() throws SQLException {
    SqliteLibrary.load(file.resolveSibling("."));
    boolean writing = access == Access.WRITE;
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setReadOnly(!writing);
    if (writing) {
      config.setJournalMode(SQLiteConfig.JournalMode.WAL);
      config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
      config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
      config.enableFullSync(true);
      config.setGetGeneratedKeys(false);
    }
    // As a URI, so that a question mark in a folder's name is not taken for an option.
    return config.createConnection(
        "jdbc:sqlite:" + file.toUri() + (access == Access.IMMUTABLE ? "?immutable=1" : ""));
  }

  @Override
  StoreException.Kind kindOf(SQLException failure) {
    return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode())) {
      case SQLITE_CORRUPT, SQLITE_CONSTRAINT -> StoreException.Kind.DAMAGED;
      case SQLITE_NOTADB, SQLITE_CANTOPEN, SQLITE_READONLY -> StoreException.Kind.UNUSABLE;
      default -> StoreException.Kind.TRANSIENT;
    };
  }

  @Override
  String begin(boolean toWrite) {
    return toWrite ? "BEGIN IMMEDIATE" : "BEGIN";
  }

  @Override
  int format() {
    return query("PRAGMA user_version", row -> row.getInt(1)).get(0);
  }

  @Override
  void migrate(List<String> statements, int format) {
    statements.forEach(this::execute);
    execute("PRAGMA user_version = " + format);
  }

  @Override
  void purge(List<String> tables) {
    if (query("PRAGMA wal_checkpoint(TRUNCATE)", row -> row.getBoolean(1)).get(0)) {
      throw new StoreException(
          StoreException.Kind.TRANSIENT,
          name + " is being read, so what was erased is still in its files.",
          null);
    }
  }
}
