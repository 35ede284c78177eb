package io.whereabouts.server.store;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * A PostgreSQL database, held by one server at a time.
 *
 * <p>Every write goes over a connection that holds an advisory lock, so whoever has lost the lock
 * has lost the means to write. Each server that takes the database raises its epoch, and a server
 * gets a broken connection back only while the epoch is still its own.
 */
public final class Postgres implements Storage {
  private static final long LOCK = 0x5768657265616275L;
  private static final long LOOK_EVERY_MILLIS = 500;

  /**
   * PostgreSQL drops a connection that is this long silent, and with it the lock of a frozen or
   * unreachable server.
   */
  private static final String SILENCE = "'8s'";

  /**
   * Its timeouts miss a server that freezes halfway through sending a batch, so a standby looks.
   */
  private static final String DROP_SILENT_HOLDER =
      """
      SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
      WHERE locktype = 'advisory' AND granted AND datname = current_database()
        AND (classid::bigint << 32 | objid::bigint) = %s
        AND wait_event IN ('ClientRead', 'ClientWrite')
        AND state_change < clock_timestamp() - interval %s
      """
          .formatted(LOCK, SILENCE);

  private final PostgresUrl url;
  private final Database writer;
  private final CompletableFuture<Boolean> deposed = new CompletableFuture<>();
  private final ScheduledExecutorService keeper =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-lock").build());
  private final Store store;
  private final String hostKey;

  /** Guarded by the writer. It is 0 until the database is taken. */
  private long epoch;

  private static final class HeldElsewhere extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Postgres(PostgresUrl url, Supplier<String> firstKey) {
    this.url = url;
    writer = new PostgresDatabase(url, this::admit);
    store = SqlStore.open(writer, PostgresDatabase.forReading(url));
    try {
      if (keyIn(writer).isEmpty()) {
        writer.execute("UPDATE server SET host_key = ?", firstKey.get());
      }
      hostKey = keyIn(writer);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    Future<?> unused =
        keeper.scheduleWithFixedDelay(this::keep, 0, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * Takes the database, or gives nothing if another server has it.
   *
   * @param firstKey the host key for a database that has none yet
   */
  public static Optional<Postgres> take(PostgresUrl url, Supplier<String> firstKey) {
    try {
      return Optional.of(new Postgres(url, firstKey));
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
  public static Postgres await(
      PostgresUrl url, Supplier<String> firstKey, boolean reached, Runnable onStandby)
      throws InterruptedException {
    for (boolean waiting = false; ; waiting = true) {
      try {
        Optional<Postgres> taken = take(url, firstKey);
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
    keeper.shutdownNow();
    store.close();
  }

  private static String keyIn(Database database) {
    return database.query("SELECT host_key FROM server", row -> row.getString(1)).get(0);
  }

  private void keep() {
    try {
      writer.query("SELECT 1", row -> true);
    } catch (StoreException e) {
      LoggerFactory.getLogger(Postgres.class).debug("The next look tries again.", e);
    }
  }

  private void admit(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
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
      boolean locked = number(sql, "SELECT pg_try_advisory_lock(" + LOCK + ")::int") == 1;
      if (epoch == 0) {
        if (!locked) {
          sql.execute(DROP_SILENT_HOLDER);
          throw new HeldElsewhere();
        }
        sql.execute(
            "CREATE TABLE IF NOT EXISTS server (format INTEGER NOT NULL, epoch BIGINT NOT NULL,"
                + " host_key TEXT NOT NULL); INSERT INTO server SELECT 0, 0, '' WHERE NOT EXISTS"
                + " (SELECT FROM server)");
        epoch = number(sql, "UPDATE server SET epoch = epoch + 1 RETURNING epoch");
      } else if (deposed.isDone() || number(sql, "SELECT epoch FROM server") != epoch) {
        deposed.complete(true);
        throw new StoreException(
            StoreException.Kind.TRANSIENT, "Another server has taken " + url + " over.", null);
      } else if (!locked) {
        throw new StoreException(
            StoreException.Kind.TRANSIENT, "The lock on " + url + " is not free yet.", null);
      }
    }
  }

  private static long number(Statement sql, String query) throws SQLException {
    try (ResultSet row = sql.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }
}
