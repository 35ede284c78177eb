package io.whereabouts.server.store;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostUsage;
import io.whereabouts.proto.v1.Phase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The hosts, whose each session is, and whom it is shared with. The administrator's ID is empty,
 * and has no row. Each change is one statement, so servers that share the database need no lock.
 */
public final class HostTables {
  static final List<String> NAMES = List.of("hosts", "session_hosts", "session_shares");

  private static final String HOSTS =
      """
      SELECT id, name, key_hash, room_secret, added_at_millis, key_changed_at_millis,
        open_sessions, stored_sessions, stored_events, players FROM hosts
      """;

  private final Database writer;
  private final Database reader;

  HostTables(Database writer, Database reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** Call it inside the transaction that stores the event. */
  static void write(Database database, Event event) {
    if (!event.getCreated().getHostId().isEmpty()) {
      database.execute(
          "INSERT INTO session_hosts VALUES (?, ?)",
          event.getCreated().getCode(),
          event.getCreated().getHostId());
    }
  }

  /** Adds a host, unless one has that name. */
  public void add(StoredHost host) {
    writer.execute(
        "INSERT INTO hosts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
        host.id(),
        host.name(),
        folded(host.name()),
        host.keyHash(),
        host.roomSecret(),
        host.addedAt(),
        host.keyChangedAt(),
        host.limits().getOpenSessions(),
        host.limits().getStoredSessions(),
        host.limits().getStoredEvents(),
        host.limits().getPlayers());
  }

  /** Replaces a host's key. An empty hash revokes it. */
  public void setKey(String id, String keyHash, long now) {
    writer.execute(
        "UPDATE hosts SET key_hash = ?, key_changed_at_millis = ? WHERE id = ? AND key_hash <> ?",
        keyHash,
        now,
        id,
        keyHash);
  }

  /** Replaces a host's limits. */
  public void setLimits(String id, HostLimits limits) {
    writer.execute(
        "UPDATE hosts SET open_sessions = ?, stored_sessions = ?, stored_events = ?, players = ?"
            + " WHERE id = ?",
        limits.getOpenSessions(),
        limits.getStoredSessions(),
        limits.getStoredEvents(),
        limits.getPlayers(),
        id);
  }

  /** Every host, by name. */
  public List<StoredHost> all() {
    return reader.query(HOSTS + "ORDER BY folded_name", HostTables::host);
  }

  /** The host of this name, whatever its case. */
  public Optional<StoredHost> named(String name) {
    return one("folded_name", folded(name));
  }

  /** The host with this ID. */
  public Optional<StoredHost> withId(String id) {
    return one("id", id);
  }

  /** The host whose key has this hash, which is not empty. */
  public Optional<StoredHost> withKey(String keyHash) {
    return one("key_hash", keyHash);
  }

  /** The ID of a session's host, or nothing if there is no such session. */
  public Optional<String> hostOf(String code) {
    return reader
        .query(
            "SELECT coalesce(host, '') FROM sessions LEFT JOIN session_hosts USING (code)"
                + " WHERE code = ?",
            row -> row.getString(1),
            code)
        .stream()
        .findFirst();
  }

  /** By code, the ID of the host of each session that is not the administrator's. */
  public Map<String, String> hostsOfSessions() {
    return reader
        .query(
            "SELECT code, host FROM session_hosts",
            row -> Map.entry(row.getString(1), row.getString(2)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Shares a stored session with a host, or ends that. */
  public void setShared(String code, String id, boolean shared) {
    writer.execute(
        shared
            ? "INSERT INTO session_shares SELECT code, ? FROM sessions WHERE code = ?"
                + " ON CONFLICT DO NOTHING"
            : "DELETE FROM session_shares WHERE host = ? AND code = ?",
        id,
        code);
  }

  /** Those whom a session is shared with, by name. */
  public List<StoredHost> colleaguesOn(String code) {
    return reader.query(
        HOSTS + "WHERE id IN (SELECT host FROM session_shares WHERE code = ?) ORDER BY folded_name",
        HostTables::host,
        code);
  }

  /** The codes of the sessions that are shared with a host. */
  public Set<String> sharedWith(String id) {
    return Set.copyOf(
        reader.query(
            "SELECT code FROM session_shares WHERE host = ?", row -> row.getString(1), id));
  }

  /** What a host's own sessions take up. */
  public HostUsage usage(String id) {
    return reader
        .query(
            """
            SELECT count(CASE WHEN phase <> ? THEN 1 END), count(*), coalesce(sum(event_count), 0)
            FROM session_hosts JOIN sessions USING (code) WHERE host = ?
            """,
            row ->
                HostUsage.newBuilder()
                    .setOpenSessions(row.getInt(1))
                    .setStoredSessions(row.getInt(2))
                    .setStoredEvents(row.getLong(3))
                    .build(),
            Phase.PHASE_FINISHED_VALUE,
            id)
        .get(0);
  }

  private Optional<StoredHost> one(String column, String value) {
    return reader.query(HOSTS + "WHERE " + column + " = ?", HostTables::host, value).stream()
        .findFirst();
  }

  private static String folded(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static StoredHost host(ResultSet row) throws SQLException {
    return new StoredHost(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        row.getLong(5),
        row.getLong(6),
        HostLimits.newBuilder()
            .setOpenSessions(row.getInt(7))
            .setStoredSessions(row.getInt(8))
            .setStoredEvents(row.getLong(9))
            .setPlayers(row.getInt(10))
            .build());
  }
}
