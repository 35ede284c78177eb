package io.whereabouts.server.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.slf4j.LoggerFactory;

/** A connection to PostgreSQL. */
final class PostgresDatabase extends Database {
  /** What a new connection must pass before it is used. */
  interface Admission {
    void admit(Connection connection) throws SQLException;
  }

  /** The SQLSTATE of a write to a database that has become a replica, or read-only. */
  private static final String READ_ONLY = "25006";

  /** Play is held while a table is rewritten, so a larger one is left to the operator. */
  private static final long MOST_BYTES_REWRITTEN = 256L << 20;

  private static final int LOOKS_BEFORE_REWRITE = 100;

  private final PostgresUrl url;
  private final boolean primaryOnly;
  private final boolean shared;
  private final Admission admission;

  private PostgresDatabase(
      PostgresUrl url, boolean primaryOnly, boolean shared, Admission admission) {
    super(url.toString());
    this.url = url;
    this.primaryOnly = primaryOnly;
    this.shared = shared;
    this.admission = admission;
  }

  /** For a server, whose reads too must not be of a replica that lags. */
  static PostgresDatabase onPrimary(PostgresUrl url, Admission admission) {
    return new PostgresDatabase(url, true, false, admission);
  }

  /** The same for one server of several. */
  static PostgresDatabase shared(PostgresUrl url, Admission admission) {
    return new PostgresDatabase(url, true, true, admission);
  }

  /** For a command that only reads. */
  static PostgresDatabase forReading(PostgresUrl url) {
    return new PostgresDatabase(url, false, false, connection -> {});
  }

  @Override
  boolean needsNewConnection(SQLException failure) {
    return READ_ONLY.equals(failure.getSQLState());
  }

  @Override
  Connection connect() throws SQLException {
    Connection connection = primaryOnly ? url.connectToPrimary() : url.connectToAny();
    try {
      admission.admit(connection);
      return connection;
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /**
   * By the class of its SQLSTATE: bad data, a broken rule or a corrupt file; or else a wrong user,
   * database or right.
   */
  @Override
  StoreException.Kind kindOf(SQLException failure) {
    String state = String.valueOf(failure.getSQLState());
    return state.matches("(22|23|54|XX).*")
        ? StoreException.Kind.DAMAGED
        : state.matches("(28|3D|3F|42).*|08004")
            ? StoreException.Kind.UNUSABLE
            : StoreException.Kind.TRANSIENT;
  }

  @Override
  String begin(boolean writing) {
    return writing ? "BEGIN" : "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";
  }

  @Override
  int format() {
    return query("SELECT to_regclass('server') IS NOT NULL", row -> row.getBoolean(1)).get(0)
        ? query("SELECT format FROM server", row -> row.getInt(1)).get(0)
        : 0;
  }

  @Override
  void migrate(List<String> statements, int format) {
    statements.forEach(
        sql -> execute(sql.replace(" BLOB ", " BYTEA ").replace(" WITHOUT ROWID", "")));
    execute("UPDATE server SET format = ?", format);
  }

  /** A plain VACUUM frees a row's space but leaves its bytes, so the tables are rewritten. */
  @Override
  synchronized void purge(List<String> tables) {
    if (shared) {
      awaitEarlierTransactions();
    }
    for (String table : tables) {
      if (query("SELECT pg_total_relation_size(?::regclass)", row -> row.getLong(1), table).get(0)
          > MOST_BYTES_REWRITTEN) {
        LoggerFactory.getLogger(PostgresDatabase.class)
            .warn(
                "What was erased is still in the files of {}. When nobody is playing, run: VACUUM"
                    + " FULL {}",
                name,
                table);
        continue;
      }
      // While it waits for its lock, as behind pg_dump, nobody else can use the table.
      execute("SET lock_timeout = '2s'");
      try {
        // In the order of their writing, digests would line up with the seats.
        execute(
            table.equals("study_digests")
                ? "CLUSTER study_digests USING study_digests_pkey"
                : "VACUUM (FULL, ANALYZE) " + table);
      } finally {
        execute("RESET lock_timeout");
      }
    }
  }

  /**
   * A rewrite keeps the rows that an earlier transaction might still read, and the other servers
   * nearly always have one open. A long one, such as a backup's, is not waited out.
   */
  private void awaitEarlierTransactions() {
    String next =
        query("SELECT pg_snapshot_xmax(pg_current_snapshot())::xid::text", row -> row.getString(1))
            .get(0);
    for (int look = 0; look < LOOKS_BEFORE_REWRITE; look++) {
      if (query(
              "SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <>"
                  + " pg_backend_pid() AND backend_type = 'client backend' AND"
                  + " greatest(age(backend_xmin), age(backend_xid)) > age(?::xid)",
              row -> true,
              next)
          .isEmpty()) {
        return;
      }
      query("SELECT pg_sleep(0.01)", row -> true);
    }
  }

  /** Its text cannot hold a NUL. */
  @Override
  Object storable(Object value) {
    return value instanceof String text ? text.replace('\0', '\uFFFD') : value;
  }
}
