package io.whereabouts.server.store;

import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One connection, used by one thread at a time. If it breaks, the next use makes another. */
abstract class Database implements AutoCloseable {
  /** Makes a value of the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** What messages call it. It holds no password. */
  final String name;

  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private @Nullable Connection connection;
  private boolean closed;
  private boolean transactionOpen;
  private volatile boolean outdated;
  private Runnable afterClose = () -> {};

  Database(String name) {
    this.name = name;
  }

  abstract Connection connect() throws SQLException;

  abstract StoreException.Kind kindOf(SQLException failure);

  /**
   * The statement that begins a transaction that writes, or else one that reads a single moment.
   */
  abstract String begin(boolean writing);

  /** How many steps of {@link Migrations} have been run. */
  abstract int format();

  /** Runs one such step, within a transaction. */
  abstract void migrate(List<String> statements, int format);

  /** Clears erased rows of these tables out of the files, as far as the database can. */
  abstract void purge(List<String> tables);

  /** A value as the database can hold it. */
  Object storable(Object value) {
    return value;
  }

  /** Whether a connection that failed so is of no more use, though it is still open. */
  boolean needsNewConnection(SQLException failure) {
    return false;
  }

  /** Has the next query outside a transaction make a new connection. It never waits. */
  final void reconnectSoon() {
    outdated = true;
  }

  /** Uses the connection, and drops it if no answer comes in time. */
  final synchronized void ping(Duration patience) {
    try {
      dropIfOutdated();
      Connection open = prepared("SELECT 1").getConnection();
      int usual = open.getNetworkTimeout();
      open.setNetworkTimeout(Runnable::run, (int) patience.toMillis());
      prepared("SELECT 1").executeQuery().close();
      open.setNetworkTimeout(Runnable::run, usual);
    } catch (SQLException e) {
      disconnect();
      throw failure(e);
    }
  }

  final synchronized void afterClose(Runnable action) {
    afterClose = action;
  }

  final synchronized <T> List<T> query(String sql, Row<T> reader, Object... values) {
    dropIfOutdated();
    try (ResultSet row = bound(sql, values).executeQuery()) {
      List<T> rows = new ArrayList<>();
      while (row.next()) {
        rows.add(reader.read(row));
      }
      return rows;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Returns how many rows it changed. */
  final synchronized int execute(String sql, Object... values) {
    try {
      return bound(sql, values).executeUpdate();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  final synchronized void executeEach(String sql, List<Object[]> rows) {
    try {
      for (Object[] values : rows) {
        bound(sql, values).addBatch();
      }
      if (!rows.isEmpty()) {
        prepared(sql).executeBatch();
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  final void inTransaction(Runnable work) {
    within(begin(true), work);
  }

  /** All that the work reads is of one moment, whatever is written meanwhile. */
  final void inSnapshot(Runnable work) {
    within(begin(false), work);
  }

  @Override
  public final synchronized void close() {
    closed = true;
    disconnect();
    afterClose.run();
  }

  private void dropIfOutdated() {
    if (outdated && !transactionOpen) {
      outdated = false;
      disconnect();
    }
  }

  private synchronized void within(String begin, Runnable work) {
    execute(begin);
    transactionOpen = true;
    try {
      work.run();
      execute("COMMIT");
    } catch (RuntimeException e) {
      try {
        if (connection != null) {
          execute("ROLLBACK");
        }
      } catch (StoreException alreadyRolledBack) {
        e.addSuppressed(alreadyRolledBack);
      }
      throw e;
    } finally {
      transactionOpen = false;
    }
  }

  private PreparedStatement bound(String sql, Object[] values) throws SQLException {
    PreparedStatement statement = prepared(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, storable(values[i]));
    }
    return statement;
  }

  private PreparedStatement prepared(String sql) throws SQLException {
    if (closed) {
      throw new StoreException(StoreException.Kind.TRANSIENT, name + " is closed.", null);
    }
    if (connection == null) {
      connection = connect();
    }
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    return statement;
  }

  /** A statement that has failed may hold half a batch, so none is kept. */
  private StoreException failure(SQLException cause) {
    try {
      for (PreparedStatement statement : statements.values()) {
        statement.close();
      }
      statements.clear();
      if (connection != null && (connection.isClosed() || needsNewConnection(cause))) {
        disconnect();
      }
    } catch (SQLException alsoBroken) {
      disconnect();
    }
    // A batch's own message quotes its values, which are secrets.
    SQLException root =
        cause instanceof BatchUpdateException && cause.getNextException() != null
            ? cause.getNextException()
            : cause;
    return new StoreException(kindOf(root), name + ": " + root.getMessage(), root);
  }

  private void disconnect() {
    Connection open = connection;
    connection = null;
    statements.clear();
    try {
      if (open != null) {
        open.close();
      }
    } catch (SQLException e) {
      LoggerFactory.getLogger(Database.class)
          .warn("{} did not close cleanly: {}", name, e.getMessage());
    }
  }
}
