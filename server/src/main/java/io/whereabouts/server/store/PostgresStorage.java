package io.whereabouts.server.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * A PostgreSQL database, held by one server at a time.
 *
 * <p>Every write goes over a connection that holds an advisory lock, so whoever has lost the lock
 * has lost the means to write. Each server that takes the database raises its epoch, and a server
 * gets a broken connection back only while the epoch is still its own.
 */
public final class PostgresStorage implements Storage {
  static final long LOCK = 0x5768657265616275L;
  private static final long LOOK_EVERY_MILLIS = 500;

  /**
   * PostgreSQL drops a connection that is this long silent, and with it the lock of a frozen or
   * unreachable server.
   */
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(8);

  private static final String SILENCE = "'" + SILENCE_LIMIT.toSeconds() + "s'";

  /** The reader holds no lock, so it costs little to replace. */
  private static final Duration READER_PATIENCE = Duration.ofSeconds(2);

  /**
   * Its timeouts miss a server that freezes halfway through sending a batch, so a standby looks.
   */
  static final String DROP_SILENT_HOLDER =
      """
      SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
      WHERE locktype = 'advisory' AND granted AND datname = current_database()
        AND (classid::bigint << 32 | objid::bigint) = %s
        AND wait_event IN ('ClientRead', 'ClientWrite')
        AND state_change < clock_timestamp() - interval %s
      """
          .formatted(LOCK, SILENCE);

  static final String SERVER_TABLE =
      "CREATE TABLE IF NOT EXISTS server (format INTEGER NOT NULL, epoch BIGINT NOT NULL,"
          + " host_key TEXT NOT NULL); INSERT INTO server SELECT 0, 0, '' WHERE NOT EXISTS"
          + " (SELECT FROM server)";

  private final PostgresUrl url;
  private final Database writer;
  private final Database reader;
  private final CompletableFuture<Boolean> deposed = new CompletableFuture<>();
  private final List<KeepAlive> pings;
  private final Store store;
  private final String hostKey;

  /** Guarded by the writer. It is 0 until the database is taken. */
  private long epoch;

  static final class HeldElsewhere extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private PostgresStorage(PostgresUrl url, Supplier<String> firstKey) {
    this.url = url;
    reader = PostgresDatabase.onPrimary(url, connection -> {});
    writer = PostgresDatabase.onPrimary(url, this::admit);
    store = SqlStore.open(writer, reader);
    try {
      if (keyIn(writer).isEmpty()) {
        writer.execute("UPDATE server SET host_key = ?", firstKey.get());
      }
      hostKey = keyIn(writer);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    pings = List.of(new KeepAlive(writer, SILENCE_LIMIT), new KeepAlive(reader, READER_PATIENCE));
  }

  /**
   * Takes the database, or gives nothing if another server has it.
   *
   * @param firstKey the host key for a database that has none yet
   */
  public static Optional<PostgresStorage> take(PostgresUrl url, Supplier<String> firstKey) {
    try {
      return Optional.of(new PostgresStorage(url, firstKey));
    } catch (HeldElsewhere e) {
      return Optional.empty();
    }
  }

  /**
   * Waits as a standby until the database can be taken, through its own restarts too.
   *
   * @param onStandby told once, if there is a wait
   * @param reached whether the database has answered before, so that silence is no mistake in its
   *     address
   */
  public static PostgresStorage await(
      PostgresUrl url, Supplier<String> firstKey, boolean reached, Runnable onStandby)
      throws InterruptedException {
    return await(() -> take(url, firstKey), reached, onStandby);
  }

  /** The same for any way of taking a database, which gives nothing while another server has it. */
  public static <S extends Storage> S await(
      Supplier<Optional<S>> take, boolean reached, Runnable onStandby) throws InterruptedException {
    for (boolean waiting = false; ; waiting = true) {
      try {
        Optional<S> taken = take.get();
        if (taken.isPresent()) {
          return taken.get();
        }
      } catch (StoreException e) {
        if (!(waiting || reached) || e.kind() != StoreException.Kind.TRANSIENT) {
          throw e;
        }
      }
      if (!waiting) {
        onStandby.run();
      }
      Thread.sleep(LOOK_EVERY_MILLIS);
    }
  }

  /** The database's store, only to be read. A server may be writing to it meanwhile. */
  public static Store read(PostgresUrl url) {
    return SqlStore.openForReading(PostgresDatabase.forReading(url))
        .orElseThrow(
            () ->
                new StoreException(
                    StoreException.Kind.UNUSABLE,
                    url + " has not been set up or upgraded by this release. Run serve on it once.",
                    null));
  }

  /** Whether no server has used the database yet. It is left as it is. */
  public static boolean isNew(PostgresUrl url) {
    try (Database database = PostgresDatabase.onPrimary(url, connection -> {})) {
      return database.format() == 0;
    }
  }

  /** The host key that a database keeps. */
  public static String hostKeyOf(PostgresUrl url) {
    read(url).close();
    try (Database reader = PostgresDatabase.forReading(url)) {
      return keyIn(reader);
    }
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public String hostKey() {
    return hostKey;
  }

  @Override
  public CompletableFuture<?> whenDeposed() {
    return deposed;
  }

  @Override
  public void close() {
    pings.forEach(KeepAlive::close);
    store.close();
  }

  static String keyIn(Database database) {
    return database.query("SELECT host_key FROM server", row -> row.getString(1)).get(0);
  }

  private void admit(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      prepareToWrite(url, sql);
      boolean locked = number(sql, "SELECT pg_try_advisory_lock(" + LOCK + ")::int") == 1;
      if (epoch == 0) {
        if (!locked) {
          sql.execute(DROP_SILENT_HOLDER);
          throw new HeldElsewhere();
        }
        sql.execute(SERVER_TABLE);
        epoch = number(sql, "UPDATE server SET epoch = epoch + 1 RETURNING epoch");
      } else if (deposed.isDone() || number(sql, "SELECT epoch FROM server") != epoch) {
        deposed.complete(true);
        throw new StoreException(
            StoreException.Kind.TRANSIENT, "Another server has taken " + url + " over.", null);
      } else if (!locked) {
        // The holder may be this server's last connection, which died without closing.
        sql.execute(DROP_SILENT_HOLDER);
        throw new StoreException(
            StoreException.Kind.TRANSIENT, "The lock on " + url + " is not free yet.", null);
      } else {
        // The primary may now be another host.
        reader.reconnectSoon();
      }
    }
  }

  /** Sets a connection up for holding the lock and writing. */
  static void prepareToWrite(PostgresUrl url, Statement sql) throws SQLException {
    // A replica grants advisory locks too.
    if (number(sql, "SELECT current_setting('transaction_read_only')::bool::int") == 1) {
      throw url.takesNoWrites();
    }
    sql.execute(
        "SET idle_session_timeout = "
            + SILENCE
            + "; SET idle_in_transaction_session_timeout = "
            + SILENCE
            + "; SET tcp_user_timeout = "
            + SILENCE);
    sql.execute(
        "SELECT set_config('synchronous_commit', 'on', false) WHERE"
            + " current_setting('synchronous_commit') = 'off'");
  }

  static long number(Statement sql, String query) throws SQLException {
    try (ResultSet row = sql.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }
}
