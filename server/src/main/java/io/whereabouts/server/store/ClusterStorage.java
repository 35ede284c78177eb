package io.whereabouts.server.store;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL database that several servers play from, as one of them holds it for one {@link
 * Lease}.
 *
 * <p>Its connections share the advisory lock that {@link PostgresStorage} holds alone, and are
 * admitted by the same epoch. So a cluster and a single server, of any release, keep each other
 * out.
 */
public final class ClusterStorage implements Storage {
  /** Held while a server joins, so that one at a time makes or migrates the tables. */
  private static final long JOINING = PostgresStorage.LOCK + 1;

  /** Short enough to try a second connection before the lease is lost. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final PostgresUrl url;
  private final String id = random(8);
  private final Database reader;
  private final Database writer;
  private final Database leases;
  private final Database claims;
  private final Lease lease;
  private final Store store;
  private final String hostKey;
  private final List<KeepAlive> pings;

  /** It is 0 until the cluster is joined. */
  private volatile long epoch;

  private ClusterStorage(PostgresUrl url, @Nullable String givenKey, Supplier<String> firstKey) {
    this.url = url;
    reader = PostgresDatabase.shared(url, this::name);
    writer = PostgresDatabase.shared(url, this::admitWriter);
    leases = PostgresDatabase.shared(url, this::admitImpatient);
    claims = PostgresDatabase.shared(url, this::admitImpatient);
    lease = new Lease(leases, id, random(32));
    try {
      writer.query("SELECT pg_advisory_lock(?)", row -> true, JOINING);
      epoch = ClusterTables.prepare(writer);
      String kept = PostgresStorage.keyIn(writer);
      hostKey = givenKey != null ? givenKey : kept.isEmpty() ? firstKey.get() : kept;
      ClusterTables.checkHostKey(writer, hostKey);
      if (givenKey == null && kept.isEmpty()) {
        writer.execute("UPDATE server SET host_key = ?", hostKey);
      }
      store = SqlStore.open(writer, reader, lease);
      lease.begin(hostKey);
      writer.query("SELECT pg_advisory_unlock(?)", row -> true, JOINING);
    } catch (RuntimeException e) {
      lease.lose("It could not join.");
      lease.end();
      Stream.of(reader, writer, leases).forEach(Database::close);
      throw e;
    }
    pings = Stream.of(reader, writer, claims).map(each -> new KeepAlive(each, PATIENCE)).toList();
  }

  /**
   * Joins the cluster on a database, or begins one. Nothing if a single server has the database.
   *
   * @param givenKey the host key, or null for the one that the database keeps
   * @param firstKey the key to keep, if the database has none yet
   */
  public static Optional<ClusterStorage> join(
      PostgresUrl url, @Nullable String givenKey, Supplier<String> firstKey) {
    try {
      return Optional.of(new ClusterStorage(url, givenKey, firstKey));
    } catch (PostgresStorage.HeldElsewhere e) {
      return Optional.empty();
    }
  }

  /** This server's place in the cluster. */
  public Lease lease() {
    return lease;
  }

  /** Who owns which session. */
  public SessionOwners owners() {
    return new SessionOwners(claims, id);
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
    return lease.whenLost();
  }

  /** A connection that hangs is closed when it times out, and is not waited for. */
  @Override
  public void close() {
    lease.end();
    boolean left = lease.whenLost().join().equals(Lease.LEFT);
    pings.forEach(KeepAlive::close);
    for (Database database : List.of(reader, claims, leases, writer)) {
      if (left) {
        database.close();
      } else {
        Thread closing = new Thread(database::close, "whereabouts-close");
        closing.setDaemon(true);
        closing.start();
      }
    }
  }

  private void name(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.execute("SET application_name = '" + Lease.connectionName(id) + "'");
    }
  }

  private void admitWriter(Connection connection) throws SQLException {
    admit(connection);
    // The primary may now be another host.
    reader.reconnectSoon();
  }

  private void admitImpatient(Connection connection) throws SQLException {
    connection.setNetworkTimeout(Runnable::run, (int) PATIENCE.toMillis());
    admit(connection);
    try (Statement sql = connection.createStatement()) {
      sql.execute("SET lock_timeout = '1s'");
    }
  }

  private void admit(Connection connection) throws SQLException {
    name(connection);
    try (Statement sql = connection.createStatement()) {
      PostgresStorage.prepareToWrite(url, sql);
      // Whoever has waited for a lock must then read what its holder wrote.
      sql.execute("SET default_transaction_isolation = 'read committed'");
      boolean locked =
          PostgresStorage.number(
                  sql, "SELECT pg_try_advisory_lock_shared(" + PostgresStorage.LOCK + ")::int")
              == 1;
      if (epoch == 0 && !locked) {
        sql.execute(PostgresStorage.DROP_SILENT_HOLDER);
        throw new PostgresStorage.HeldElsewhere();
      }
      if (epoch != 0
          && (!locked || PostgresStorage.number(sql, "SELECT epoch FROM server") != epoch)) {
        throw lease.lose("A server without --cluster has taken " + url + " over.");
      }
    }
  }

  private static String random(int bytes) {
    byte[] drawn = new byte[bytes];
    new SecureRandom().nextBytes(drawn);
    return HexFormat.of().formatHex(drawn);
  }
}
