package io.whereabouts.server.store;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One server's place in a cluster: a row that it renews twice a second, and that any server removes
 * once it has run out by the database's clock. The server itself stops relying on it a second
 * sooner, so it has stopped showing its sessions before another can have them. Its writes depend on
 * no clock: see {@link #check}.
 */
public final class Lease implements Fence {
  /** The reason that {@link #whenLost} gives after {@link #end}. */
  public static final String LEFT = "It has left.";

  static final String PEERS = "SELECT id, address, certificate, secret FROM cluster_servers";

  private static final Logger LOG = LoggerFactory.getLogger(Lease.class);
  private static final Duration RELIED_ON = Duration.ofSeconds(5);
  private static final String ENDS = "clock_timestamp() + interval '6 seconds'";
  private static final long RENEW_EVERY_MILLIS = 500;
  private static final long CHECK_EVERY_MILLIS = 100;
  private static final String NO_FAILURE =
      "It was frozen or overloaded, or the database did not answer.";

  /** By both clocks, since the steady one may stand still while a machine is suspended. */
  private record Moment(long nanos, long millis) {
    static Moment now() {
      return new Moment(System.nanoTime(), System.currentTimeMillis());
    }

    boolean isRecent() {
      return System.nanoTime() - nanos < RELIED_ON.toNanos()
          && System.currentTimeMillis() - millis < RELIED_ON.toMillis();
    }
  }

  private final Database database;
  private final String id;
  private final String secret;
  private final CompletableFuture<String> lost = new CompletableFuture<>();

  /** Two, so that a renewal that hangs does not hold up the check. */
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(
          2, new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-lease").build());

  /** When the last renewal that succeeded was sent. */
  private volatile Moment renewed = Moment.now();

  private volatile List<Peer> peers = List.of();
  private volatile List<Peer> prompt = List.of();
  private volatile String failure = NO_FAILURE;

  Lease(Database database, String id, String secret) {
    this.database = database;
    this.id = id;
    this.secret = secret;
  }

  void begin(String hostKey) {
    renewed = Moment.now();
    database.execute(
        "INSERT INTO cluster_servers (id, secret, key_digest, lease_ends, alive_at_millis) VALUES"
            + " (?, ?, ?, "
            + ENDS
            + ", ?)",
        id,
        secret,
        ClusterTables.keyDigest(secret, hostKey),
        System.currentTimeMillis());
    Future<?> unused =
        threads.scheduleWithFixedDelay(this::renew, 0, RENEW_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    unused =
        threads.scheduleWithFixedDelay(this::isHeld, 0, CHECK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** This server's {@link Peer#id}. */
  public String id() {
    return id;
  }

  /** This server's {@link Peer#secret}. */
  public String secret() {
    return secret;
  }

  /** Tells the others how to reach this server. Call it before claiming anything. */
  public void announce(String address, String certificate) {
    database.execute(
        "UPDATE cluster_servers SET address = ?, certificate = ? WHERE id = ?",
        address,
        certificate,
        id);
    readPeers();
  }

  /** The servers that take calls, with this one, in order of ID, as of the last renewal. */
  public List<Peer> peers() {
    return peers;
  }

  /** Those of the others that have not missed three renewals in a row. */
  public List<Peer> promptOthers() {
    return prompt;
  }

  /** Whether no other server can have this one's sessions yet. Once false, it stays so. */
  public boolean isHeld() {
    if (!renewed.isRecent()) {
      lose("Its lease was not renewed for " + RELIED_ON.toSeconds() + " seconds. " + failure);
    }
    return !lost.isDone();
  }

  /** Completes with the reason, once it is not held. */
  public CompletableFuture<String> whenLost() {
    return lost;
  }

  StoreException lose(String why) {
    lost.complete(why);
    return new StoreException(StoreException.Kind.TRANSIENT, why, null);
  }

  @Override
  public void check(Database writer, Collection<String> codes) {
    if (!SessionOwners.lockOwn(writer, id, codes)) {
      throw lose("Its sessions have been taken over.");
    }
  }

  /** The one heartbeat is for a backup or a single server, and so is the earliest that applies. */
  @Override
  public void markAlive(Database writer, long millis) {
    writer.execute(
        """
        WITH own AS (UPDATE cluster_servers SET alive_at_millis = ? WHERE id = ? RETURNING id)
        UPDATE heartbeat SET at_millis = least(?,
          (SELECT min(alive_at_millis) FROM cluster_servers WHERE id <> ?),
          (SELECT min(lost_since_millis) FROM cluster_sessions WHERE fault IS NULL))
        WHERE EXISTS (SELECT FROM own) AND ctid IN (SELECT ctid FROM heartbeat FOR UPDATE SKIP LOCKED)
        """,
        millis,
        id,
        millis,
        id);
  }

  /** Gives up every session at once. If that fails, the lease runs out by itself. */
  public void end() {
    threads.shutdown();
    if (isHeld() && lost.complete(LEFT)) {
      try {
        remove(id, "FOR UPDATE");
      } catch (StoreException e) {
        LOG.warn(
            "The sessions could not be handed over, and will be taken over: {}", e.getMessage());
      }
    }
  }

  private void renew() {
    if (!isHeld()) {
      return;
    }
    Moment sent = Moment.now();
    try {
      if (database.execute("UPDATE cluster_servers SET lease_ends = " + ENDS + " WHERE id = ?", id)
          == 0) {
        lose("Its sessions have been taken over.");
      } else if (isHeld()) {
        renewed = sent;
        failure = NO_FAILURE;
        removeExpired();
        readPeers();
      }
    } catch (StoreException e) {
      failure = String.valueOf(e.getMessage());
    }
  }

  private void readPeers() {
    peers = database.query(PEERS + " WHERE address <> '' ORDER BY id", Lease::peer);
    prompt =
        database.query(
            PEERS
                + " WHERE address <> '' AND id <> ? AND lease_ends > "
                + ENDS
                + " - interval '1.6 seconds'",
            Lease::peer,
            id);
  }

  private void removeExpired() {
    for (String other :
        database.query(
            "SELECT id FROM cluster_servers WHERE lease_ends < clock_timestamp()",
            row -> row.getString(1))) {
      // It may have frozen within a transaction, and so still have its sessions locked.
      database.query(
          "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = ?",
          row -> true,
          connectionName(other));
      remove(other, "AND lease_ends < clock_timestamp() FOR UPDATE SKIP LOCKED");
    }
  }

  private void remove(String server, String condition) {
    database.inTransaction(
        () -> {
          for (long aliveAt :
              database.query(
                  "SELECT alive_at_millis FROM cluster_servers WHERE id = ? " + condition,
                  row -> row.getLong(1),
                  server)) {
            SessionOwners.freeAllOf(database, server, aliveAt);
            database.execute("DELETE FROM cluster_servers WHERE id = ?", server);
          }
        });
  }

  static String connectionName(String server) {
    return "whereabouts " + server;
  }

  static Peer peer(ResultSet row) throws SQLException {
    return new Peer(row.getString(1), row.getString(2), row.getString(3), row.getString(4));
  }
}
