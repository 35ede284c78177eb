package io.whereabouts.server.store;

import io.whereabouts.proto.v1.Phase;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/**
 * Which server of a cluster owns each session, as one of them sees and changes it. A row of {@code
 * cluster_owners} is the only title to a {@link Placement#unit}. Every method blocks on the
 * database.
 */
public final class SessionOwners {
  /**
   * An unfinished session whose owner has gone, and whose lost time has not been given back yet.
   *
   * @param claimed whether this server has its unit already
   */
  public record Orphan(String code, String unit, boolean claimed) {}

  private static final String OWN =
      " WHERE code = ? AND EXISTS (SELECT FROM cluster_owners WHERE unit = own.unit AND server = ?"
          + " FOR KEY SHARE)";

  private final Database database;
  private final String self;

  SessionOwners(Database database, String self) {
    this.database = database;
    this.self = self;
  }

  /** Notes a new session. False if its code is taken. */
  public boolean enter(Placement session) {
    return enter(database, session);
  }

  static boolean enter(Database database, Placement session) {
    return database.execute(
            "INSERT INTO cluster_sessions VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
            session.code(),
            session.unit(),
            session.room(),
            session.rests())
        == 1;
  }

  /** The unit of a stored session. */
  public String unitOf(String code) {
    return database
        .query("SELECT unit FROM cluster_sessions WHERE code = ?", row -> row.getString(1), code)
        .stream()
        .findFirst()
        .orElseGet(
            () -> {
              // It had finished before the cluster began.
              Placement session = Placement.read(database, code);
              enter(session);
              return session.unit();
            });
  }

  /** Takes the unit if it is free, and returns its owner. Nothing if it is changing hands. */
  public Optional<Peer> claim(String unit) {
    return ownerOf(unit)
        .or(
            () -> {
              database.execute(
                  "INSERT INTO cluster_owners SELECT ?, id FROM cluster_servers WHERE id = ? FOR"
                      + " KEY SHARE ON CONFLICT DO NOTHING",
                  unit,
                  self);
              return ownerOf(unit);
            });
  }

  private Optional<Peer> ownerOf(String unit) {
    return database
        .query(
            Lease.PEERS + " JOIN cluster_owners ON server = id WHERE unit = ?", Lease::peer, unit)
        .stream()
        .findFirst();
  }

  /** When an orphan's last owner was last known to take calls, by that server's clock. */
  public OptionalLong lostSince(String code) {
    return database
        .query(
            "SELECT lost_since_millis FROM cluster_sessions WHERE code = ? AND lost_since_millis IS"
                + " NOT NULL",
            row -> row.getLong(1),
            code)
        .stream()
        .mapToLong(Long::longValue)
        .findFirst();
  }

  /** The orphans that no other server has claimed. */
  public List<Orphan> orphans() {
    return database.query(
        """
        SELECT code, unit, server IS NOT NULL
        FROM cluster_sessions JOIN sessions USING (code) LEFT JOIN cluster_owners USING (unit)
        WHERE lost_since_millis IS NOT NULL AND fault IS NULL AND (server IS NULL OR server = ?)
        """,
        row -> new Orphan(row.getString(1), row.getString(2), row.getBoolean(3)),
        self);
  }

  /** Notes that an orphan's log now has its outage. */
  public void markResumed(String code) {
    database.execute("UPDATE cluster_sessions own SET lost_since_millis = NULL" + OWN, code, self);
  }

  /** Tells the other servers why a session is set aside, or with empty text that it is not. */
  public void setFault(String code, String fault) {
    database.execute(
        "UPDATE cluster_sessions own SET fault = nullif(?, '')" + OWN, fault, code, self);
  }

  /** By code, why each session that is set aside is. */
  public Map<String, String> faults() {
    return database
        .query(
            "SELECT code, fault FROM cluster_sessions WHERE fault IS NOT NULL",
            row -> Map.entry(row.getString(1), row.getString(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The code of the newest session that is open in a lab room. */
  public Optional<String> inRoom(String room) {
    return database
        .query(
            "SELECT code FROM cluster_sessions JOIN sessions USING (code) WHERE room = ? AND room"
                + " <> '' AND phase <> ? ORDER BY created_at_millis DESC LIMIT 1",
            row -> row.getString(1),
            room,
            Phase.PHASE_FINISHED_VALUE)
        .stream()
        .findFirst();
  }

  /** This server's units that have none of these sessions. */
  public List<String> unitsWithout(Collection<String> codes) {
    return database.query(
        "SELECT unit FROM cluster_owners WHERE server = ? EXCEPT SELECT unit FROM cluster_sessions"
            + " WHERE code = ANY (?)",
        row -> row.getString(1),
        self,
        codes.toArray(String[]::new));
  }

  /** Gives up units of which nothing is in memory, and forgets their deleted sessions. */
  public void release(Collection<String> units) {
    database.execute(
        """
        WITH released AS (
          DELETE FROM cluster_owners WHERE server = ? AND unit = ANY (?) RETURNING unit)
        DELETE FROM cluster_sessions own WHERE unit IN (SELECT unit FROM released)
          AND NOT EXISTS (SELECT FROM sessions WHERE code = own.code)
        """,
        self,
        units.toArray(String[]::new));
  }

  /**
   * Whether a server owns all these sessions. Their rows stay locked until the transaction ends, so
   * whoever would take them waits for what it writes, and then reads that.
   */
  static boolean lockOwn(Database writer, String server, Collection<String> codes) {
    return writer
        .query(
            "SELECT code FROM cluster_sessions JOIN cluster_owners USING (unit) WHERE server = ?"
                + " AND code = ANY (?) FOR KEY SHARE OF cluster_owners",
            row -> row.getString(1),
            server,
            codes.toArray(String[]::new))
        .stream()
        .collect(Collectors.toSet())
        .containsAll(codes);
  }

  /**
   * Within a transaction, frees a server's units and makes orphans of their unfinished sessions. An
   * earlier outage that it had not yet logged is kept.
   */
  static void freeAllOf(Database database, String server, long aliveAt) {
    Object units =
        database
            .query(
                "DELETE FROM cluster_owners WHERE server = ? RETURNING unit",
                row -> row.getString(1),
                server)
            .toArray(String[]::new);
    database.execute(
        """
        UPDATE cluster_sessions own SET fault = NULL, lost_since_millis =
          CASE WHEN NOT rests AND (SELECT phase FROM sessions WHERE code = own.code) <> ?
            THEN coalesce(lost_since_millis, ?) END
        WHERE unit = ANY (?)
        """,
        Phase.PHASE_FINISHED_VALUE,
        aliveAt,
        units);
    database.execute(
        "DELETE FROM cluster_sessions own WHERE unit = ANY (?) AND NOT EXISTS (SELECT FROM sessions"
            + " WHERE code = own.code)",
        units);
  }
}
