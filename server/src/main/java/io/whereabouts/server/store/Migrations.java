package io.whereabouts.server.store;

import java.util.List;

/** Brings a database up to this release's format. A released step is never edited. */
final class Migrations {
  private static final List<String> STEPS =
      List.of(
          """
          CREATE TABLE sessions (
            code TEXT PRIMARY KEY,
            request_id TEXT NOT NULL,
            title TEXT NOT NULL,
            phase INTEGER NOT NULL,
            created_at_millis BIGINT NOT NULL,
            players INTEGER NOT NULL,
            rounds_scored INTEGER NOT NULL,
            event_count BIGINT NOT NULL);
          CREATE INDEX sessions_by_request ON sessions (request_id);
          CREATE TABLE events (
            code TEXT NOT NULL,
            sequence BIGINT NOT NULL,
            checksum BIGINT NOT NULL,
            event BLOB NOT NULL,
            PRIMARY KEY (code, sequence));
          CREATE TABLE identities (
            code TEXT NOT NULL,
            seat INTEGER NOT NULL,
            name TEXT NOT NULL,
            PRIMARY KEY (code, seat));
          CREATE TABLE heartbeat (at_millis BIGINT NOT NULL);
          INSERT INTO heartbeat VALUES (0)
          """,
          """
          ALTER TABLE identities ADD COLUMN outside_id TEXT NOT NULL DEFAULT '';
          ALTER TABLE identities ADD COLUMN study_id TEXT NOT NULL DEFAULT '';
          ALTER TABLE identities ADD COLUMN outside_session_id TEXT NOT NULL DEFAULT ''
          """,
          """
          CREATE TABLE study_digests (
            study TEXT NOT NULL,
            digest TEXT NOT NULL,
            code TEXT NOT NULL,
            PRIMARY KEY (study, digest, code)) WITHOUT ROWID;
          CREATE TABLE study_groups (
            study TEXT NOT NULL,
            code TEXT NOT NULL,
            treatment TEXT NOT NULL,
            block_order INTEGER NOT NULL,
            bots INTEGER NOT NULL,
            group_count INTEGER NOT NULL,
            PRIMARY KEY (study, code, treatment, block_order, bots))
          """,
          """
          CREATE TABLE hosts (
            id TEXT PRIMARY KEY,
            name TEXT NOT NULL,
            folded_name TEXT NOT NULL UNIQUE,
            key_hash TEXT NOT NULL,
            room_secret TEXT NOT NULL,
            added_at_millis BIGINT NOT NULL,
            key_changed_at_millis BIGINT NOT NULL,
            open_sessions INTEGER NOT NULL,
            stored_sessions INTEGER NOT NULL,
            stored_events BIGINT NOT NULL,
            players INTEGER NOT NULL);
          CREATE INDEX hosts_by_key ON hosts (key_hash);
          CREATE TABLE session_hosts (code TEXT PRIMARY KEY, host TEXT NOT NULL);
          CREATE INDEX session_hosts_by_host ON session_hosts (host);
          CREATE TABLE session_shares (
            code TEXT NOT NULL,
            host TEXT NOT NULL,
            PRIMARY KEY (code, host));
          CREATE TABLE data_actions (
            id TEXT PRIMARY KEY,
            at_millis BIGINT NOT NULL,
            actor TEXT NOT NULL,
            kind INTEGER NOT NULL,
            code TEXT NOT NULL,
            host TEXT NOT NULL,
            detail TEXT NOT NULL,
            finished INTEGER NOT NULL);
          CREATE TABLE retention (id INTEGER PRIMARY KEY, days INTEGER NOT NULL);
          CREATE TABLE session_retention (
            code TEXT PRIMARY KEY,
            ended_at_millis BIGINT NOT NULL,
            unpaid INTEGER NOT NULL,
            erase_at_millis BIGINT NOT NULL,
            notice_days INTEGER NOT NULL)
          """);

  /** The steps after this one add nothing that a log is read from. */
  private static final int OLDEST_READABLE = 2;

  private static final int FIRST_WITH_STUDIES = 3;
  private static final int FIRST_WITH_HOSTS = 4;

  private Migrations() {}

  /** Runs the steps that are missing, each in a transaction of its own. */
  static void apply(Database database) {
    for (int version = versionOf(database); version < STEPS.size(); version++) {
      List<String> step = List.of(STEPS.get(version).split(";", -1));
      int next = version + 1;
      database.inTransaction(() -> database.migrate(step, next));
    }
  }

  /** Whether its logs can be read as it is, so that reading need not change it. */
  static boolean isReadable(Database database) {
    return versionOf(database) >= OLDEST_READABLE;
  }

  static boolean isCurrent(Database database) {
    return versionOf(database) == STEPS.size();
  }

  static boolean hasStudies(Database database) {
    return versionOf(database) >= FIRST_WITH_STUDIES;
  }

  static boolean hasHosts(Database database) {
    return versionOf(database) >= FIRST_WITH_HOSTS;
  }

  private static int versionOf(Database database) {
    int version = database.format();
    if (version > STEPS.size()) {
      throw new StoreException(
          StoreException.Kind.UNUSABLE,
          "%s is in format %d, and this release knows formats up to %d. Use a newer release."
              .formatted(database.name, version, STEPS.size()),
          null);
    }
    return version;
  }
}
