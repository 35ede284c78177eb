package io.whereabouts.server.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A connection to an SQLite file, in WAL mode with full syncs. */
final class SqliteDatabase extends Database {
  private static final int BUSY_MILLIS = 5_000;

  private final Path file;
  private final boolean writing;

  SqliteDatabase(Path file, boolean writing) {
    super(file.toString());
    this.file = file;
    this.writing = writing;
  }

  @Override
  Connection connect() throws SQLException {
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
    return config.createConnection("jdbc:sqlite:" + file.toUri());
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
  void purge() {
    query("PRAGMA wal_checkpoint(TRUNCATE)", row -> true);
  }
}
