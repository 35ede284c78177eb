package io.whereabouts.server.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One connection, used by one thread at a time. */
final class Database implements AutoCloseable {
  /** Makes a value of the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final int BUSY_MILLIS = 5_000;

  private final Path file;
  private final Connection connection;

  private Database(Path file, SQLiteConfig config) {
    this.file = file;
    config.setBusyTimeout(BUSY_MILLIS);
    try {
      // As a URI, so that a question mark in a folder's name is not taken for an option.
      connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    } catch (SQLException e) {
      throw new StoreException(
          StoreException.Kind.UNUSABLE, file + " cannot be opened: " + e.getMessage(), e);
    }
  }

  static Database forWriting(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    config.enableFullSync(true);
    config.setGetGeneratedKeys(false);
    return new Database(file, config);
  }

  static Database forReading(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return new Database(file, config);
  }

  synchronized <T> List<T> query(String sql, Row<T> reader, Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      List<T> rows = new ArrayList<>();
      try (ResultSet row = statement.executeQuery()) {
        while (row.next()) {
          rows.add(reader.read(row));
        }
      }
      return rows;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  synchronized void execute(String sql, Object... values) {
    executeEach(sql, Collections.singletonList(values));
  }

  synchronized void executeEach(String sql, List<Object[]> rows) {
    if (rows.isEmpty()) {
      return;
    }
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (Object[] values : rows) {
        bind(statement, values);
        statement.execute();
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  synchronized void inTransaction(Runnable work) {
    execute("BEGIN IMMEDIATE");
    try {
      work.run();
      execute("COMMIT");
    } catch (RuntimeException e) {
      try {
        execute("ROLLBACK");
      } catch (StoreException alreadyRolledBack) {
        e.addSuppressed(alreadyRolledBack);
      }
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }

  private StoreException failure(SQLException cause) {
    StoreException.Kind kind =
        switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode())) {
          case SQLITE_CORRUPT, SQLITE_CONSTRAINT -> StoreException.Kind.DAMAGED;
          case SQLITE_NOTADB -> StoreException.Kind.UNUSABLE;
          default -> StoreException.Kind.TRANSIENT;
        };
    return new StoreException(kind, file + ": " + cause.getMessage(), cause);
  }
}
