package io.whereabouts.server.store;

import com.google.common.collect.Lists;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.study.Study;
import io.whereabouts.proto.log.v1.Erased;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.SessionSummary;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The store in SQLite or PostgreSQL. Reads have a connection of their own, and never wait for a
 * commit.
 */
final class SqlStore implements Store {
  private static final String SUMMARIES =
      "SELECT code, title, phase, created_at_millis, players, rounds_scored FROM sessions";

  final Database writer;
  final Database reader;
  private final Fence fence;

  private SqlStore(Database writer, Database reader, Fence fence) {
    this.fence = fence;
    this.writer = writer;
    this.reader = reader;
  }

  /** Creates or migrates the tables as needed. */
  static Store open(Database writer, Database reader) {
    return open(writer, reader, Fence.NONE);
  }

  /** The same, for one server of several. */
  static Store open(Database writer, Database reader, Fence fence) {
    try {
      Migrations.apply(writer);
      return new SqlStore(writer, reader, fence);
    } catch (RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  /** Nothing if the tables must be migrated first. */
  static Optional<Store> openForReading(Database reader) {
    boolean readable = false;
    try {
      readable = Migrations.isReadable(reader);
      return readable ? Optional.of(new SqlStore(reader, reader, Fence.NONE)) : Optional.empty();
    } finally {
      if (!readable) {
        reader.close();
      }
    }
  }

  @Override
  public void append(List<Append> appends) {
    writer.inTransaction(
        () -> {
          fence.check(writer, Lists.transform(appends, append -> append.summary().getCode()));
          appends.forEach(this::write);
        });
  }

  private void write(Append append) {
    SessionSummary session = append.summary();
    String code = session.getCode();
    List<Object[]> events = new ArrayList<>();
    List<Object[]> identities = new ArrayList<>();
    long last = append.before();
    long lastChecksum = 0;
    for (Entry entry : append.entries()) {
      byte[] bytes = entry.event().toByteArray();
      last++;
      lastChecksum = LogReader.checksum(code, last, bytes);
      events.add(new Object[] {code, last, lastChecksum, bytes});
      Identity identity = entry.identity();
      if (identity != null && entry.event().hasJoined()) {
        identities.add(
            new Object[] {
              code,
              entry.event().getJoined().getSeat(),
              identity.name(),
              identity.outsideId(),
              identity.studyId(),
              identity.outsideSessionId()
            });
      }
    }
    long stored = countOf(writer, code);
    if (stored != append.before()) {
      if (writer
          .query(
              "SELECT 1 FROM events WHERE code = ? AND sequence = ? AND checksum = ?",
              row -> true,
              code,
              last,
              lastChecksum)
          .isEmpty()) {
        throw new StoreException(
            StoreException.Kind.DAMAGED,
            "the log of %s has %d events where %d were expected: something else has written to it."
                .formatted(code, stored, append.before()),
            null);
      }
      return;
    }
    writer.execute(
        """
        INSERT INTO sessions VALUES (?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (code) DO UPDATE SET phase = excluded.phase, players = excluded.players,
          rounds_scored = excluded.rounds_scored, event_count = excluded.event_count
        """,
        code,
        append.entries().get(0).event().getRequestId(),
        session.getTitle(),
        session.getPhaseValue(),
        session.getCreatedAtMillis(),
        session.getPlayers(),
        session.getRoundsScored(),
        last);
    writer.executeEach("INSERT INTO events VALUES (?, ?, ?, ?)", events);
    writer.executeEach("INSERT INTO identities VALUES (?, ?, ?, ?, ?, ?)", identities);
    HostTables.write(writer, append.entries().get(0).event());
    StudyTables.write(writer, code, append.study());
    for (Entry entry : append.entries()) {
      Event event = entry.event();
      if (event.hasRenamed() && entry.identity() != null) {
        writer.execute(
            "UPDATE identities SET name = ? WHERE code = ? AND seat = ?",
            entry.identity().name(),
            code,
            event.getRenamed().getSeat());
      } else if (event.hasErased()) {
        erasePlayer(code, event.getErased());
      }
    }
  }

  private void erasePlayer(String code, Erased erased) {
    writer.execute("DELETE FROM identities WHERE code = ? AND seat = ?", code, erased.getSeat());
    long sequence = erased.getSurveySequence();
    if (sequence > 0) {
      Event.Builder survey = LogReader.eventAt(writer, code, sequence).toBuilder();
      survey.getSurveyedBuilder().clearAnswers();
      byte[] bytes = survey.build().toByteArray();
      writer.execute(
          "UPDATE events SET checksum = ?, event = ? WHERE code = ? AND sequence = ?",
          LogReader.checksum(code, sequence, bytes),
          bytes,
          code,
          sequence);
    }
  }

  @Override
  public List<SessionSummary> list() {
    return reader.query(SUMMARIES + " ORDER BY created_at_millis DESC, code", SqlStore::summary);
  }

  @Override
  public Optional<SessionSummary> find(String code) {
    return reader.query(SUMMARIES + " WHERE code = ?", SqlStore::summary, code).stream()
        .findFirst();
  }

  @Override
  public Optional<String> createdBy(String requestId) {
    return reader
        .query(
            "SELECT code FROM sessions WHERE request_id = ? AND request_id <> ''",
            row -> row.getString(1),
            requestId)
        .stream()
        .findFirst();
  }

  @Override
  public Iterator<Entry> read(String code) {
    return new LogReader(reader, code, countOf(reader, code));
  }

  @Override
  public Study study(String key) {
    return StudyTables.read(reader, key);
  }

  @Override
  public HostTables hosts() {
    return new HostTables(writer, reader);
  }

  @Override
  public DataActionTable dataActions() {
    return new DataActionTable(writer, reader);
  }

  @Override
  public RetentionTables retention() {
    return new RetentionTables(writer, reader);
  }

  @Override
  public void delete(String code) {
    erase(
        code,
        "events",
        "identities",
        "study_digests",
        "study_groups",
        "session_hosts",
        "session_shares",
        "session_retention",
        "sessions");
    purge();
  }

  @Override
  public void anonymise(String code) {
    erase(code, "identities");
    writer.purge(List.of("identities"));
  }

  private void erase(String code, String... tables) {
    writer.inTransaction(
        () -> {
          fence.check(writer, List.of(code));
          Stream.of(tables)
              .forEach(table -> writer.execute("DELETE FROM " + table + " WHERE code = ?", code));
        });
  }

  @Override
  public void purge() {
    writer.purge(List.of("identities", "events", "study_digests"));
  }

  @Override
  public void markAlive(long millis) {
    fence.markAlive(writer, millis);
  }

  @Override
  public long lastAlive() {
    return reader.query("SELECT max(at_millis) FROM heartbeat", row -> row.getLong(1)).get(0);
  }

  @Override
  public void close() {
    // The writer goes last, since only it can fold the write-ahead log into the file.
    reader.close();
    writer.close();
  }

  private static long countOf(Database database, String code) {
    return database
        .query("SELECT event_count FROM sessions WHERE code = ?", row -> row.getLong(1), code)
        .stream()
        .findFirst()
        .orElse(0L);
  }

  private static SessionSummary summary(ResultSet row) throws SQLException {
    return SessionSummary.newBuilder()
        .setCode(row.getString(1))
        .setTitle(row.getString(2))
        .setPhaseValue(row.getInt(3))
        .setCreatedAtMillis(row.getLong(4))
        .setPlayers(row.getInt(5))
        .setRoundsScored(row.getInt(6))
        .build();
  }
}
