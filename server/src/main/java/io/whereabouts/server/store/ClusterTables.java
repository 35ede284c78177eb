package io.whereabouts.server.store;

import com.google.common.hash.Hashing;
import io.whereabouts.proto.v1.Phase;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Makes a database ready for a cluster. Its tables say who is playing what just now. They are no
 * part of the stored format: no backup has them, and they are made anew whenever a server without
 * {@code --cluster} has had the database.
 */
final class ClusterTables {
  private static final String TABLES =
      """
      DROP TABLE IF EXISTS cluster, cluster_owners, cluster_sessions, cluster_servers;
      CREATE TABLE cluster (epoch BIGINT NOT NULL);
      CREATE TABLE cluster_servers (
        id TEXT PRIMARY KEY,
        address TEXT NOT NULL DEFAULT '',
        certificate TEXT NOT NULL DEFAULT '',
        secret TEXT NOT NULL,
        key_digest TEXT NOT NULL,
        lease_ends TIMESTAMPTZ NOT NULL,
        alive_at_millis BIGINT NOT NULL);
      CREATE TABLE cluster_owners (
        unit TEXT PRIMARY KEY,
        server TEXT NOT NULL REFERENCES cluster_servers);
      CREATE INDEX ON cluster_owners (server);
      CREATE TABLE cluster_sessions (
        code TEXT PRIMARY KEY,
        unit TEXT NOT NULL,
        room TEXT NOT NULL,
        rests BOOLEAN NOT NULL,
        lost_since_millis BIGINT,
        fault TEXT);
      CREATE INDEX ON cluster_sessions (unit);
      CREATE INDEX ON cluster_sessions (room) WHERE room <> '';
      CREATE INDEX ON cluster_sessions (lost_since_millis) WHERE lost_since_millis IS NOT NULL;
      CREATE INDEX ON cluster_sessions (code) WHERE fault IS NOT NULL
      """;

  private ClusterTables() {}

  /**
   * Joins the cluster that has the database, or begins one, and returns its epoch. Only one server
   * may be in here at a time.
   */
  static long prepare(Database database) {
    database.execute(PostgresStorage.SERVER_TABLE);
    long epoch = database.query("SELECT epoch FROM server", row -> row.getLong(1)).get(0);
    if (!isOfEpoch(database, epoch)) {
      return begin(database);
    }
    if (!Migrations.isCurrent(database) && !playing(database).isEmpty()) {
      throw unfit(
          database,
          "run a release with an older format. Stop them all, and then start them with this one.");
    }
    Migrations.apply(database);
    return epoch;
  }

  /** Room links and projectors' tokens follow from the host key, so all servers need the same. */
  static void checkHostKey(Database database, String hostKey) {
    for (List<String> server : playing(database)) {
      if (!server.get(1).equals(keyDigest(server.get(0), hostKey))) {
        throw unfit(
            database,
            "have another host key. Give all of them the same WHEREABOUTS_HOST_KEY, or none.");
      }
    }
  }

  static String keyDigest(String secret, String hostKey) {
    return Hashing.hmacSha256(secret.getBytes(StandardCharsets.UTF_8))
        .hashString(hostKey, StandardCharsets.UTF_8)
        .toString();
  }

  private static boolean isOfEpoch(Database database, long epoch) {
    return database
            .query("SELECT to_regclass('cluster') IS NOT NULL", row -> row.getBoolean(1))
            .get(0)
        && !database.query("SELECT FROM cluster WHERE epoch = ?", row -> true, epoch).isEmpty();
  }

  /** The new epoch deposes a single server that has only lost its connection. */
  private static long begin(Database database) {
    long epoch =
        database
            .query("UPDATE server SET epoch = epoch + 1 RETURNING epoch", row -> row.getLong(1))
            .get(0);
    Migrations.apply(database);
    database.inTransaction(
        () -> {
          database.execute(TABLES);
          database.execute("INSERT INTO cluster VALUES (?)", epoch);
          database
              .query(
                  "SELECT code FROM sessions WHERE phase <> ?",
                  row -> row.getString(1),
                  Phase.PHASE_FINISHED_VALUE)
              .forEach(code -> SessionOwners.enter(database, Placement.read(database, code)));
          database.execute(
              "UPDATE cluster_sessions SET lost_since_millis = (SELECT max(at_millis) FROM"
                  + " heartbeat) WHERE NOT rests");
        });
    return epoch;
  }

  /** The secret and the key's digest of each server whose lease is running. */
  private static List<List<String>> playing(Database database) {
    return database.query(
        "SELECT secret, key_digest FROM cluster_servers WHERE lease_ends > clock_timestamp()",
        row -> List.of(row.getString(1), row.getString(2)));
  }

  private static StoreException unfit(Database database, String why) {
    return new StoreException(
        StoreException.Kind.UNUSABLE, "The other servers on " + database.name + " " + why, null);
  }
}
