package io.whereabouts.server.store;

import io.whereabouts.proto.v1.Phase;
import java.util.List;

/** The retention period, and where each finished session stands under it. */
public final class RetentionTables {
  static final List<String> NAMES = List.of("retention", "session_retention");

  /**
   * A session that still has identities.
   *
   * @param host the ID of its host
   * @param endedAt 0 until its log has been looked at
   * @param unpaid whether it owes money that nobody has said is paid
   * @param eraseAt 0 until notice is given
   */
  public record Retained(
      String code,
      String title,
      String host,
      boolean finished,
      long createdAt,
      long endedAt,
      boolean unpaid,
      long eraseAt) {}

  private final Database writer;
  private final Database reader;

  RetentionTables(Database writer, Database reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** The period, or 0 for none. */
  public int days() {
    return reader.query("SELECT days FROM retention", row -> row.getInt(1)).stream()
        .findFirst()
        .orElse(0);
  }

  /** Sets the period. If that changes it, every notice is withdrawn. */
  public void setDays(int days) {
    writer.inTransaction(
        () -> {
          int changed =
              writer.execute(
                  "INSERT INTO retention VALUES (1, ?) ON CONFLICT (id)"
                      + " DO UPDATE SET days = excluded.days WHERE retention.days <> excluded.days",
                  days);
          if (changed > 0) {
            writer.execute("UPDATE session_retention SET erase_at_millis = 0, notice_days = 0");
          }
        });
  }

  /** Every session that has identities. A notice counts only if it was given under this period. */
  public List<Retained> retained(int days) {
    return reader.query(
        """
        SELECT code, title, coalesce(host, ''), phase, created_at_millis,
          coalesce(ended_at_millis, 0), coalesce(unpaid, 0),
          CASE WHEN notice_days = ? THEN erase_at_millis ELSE 0 END
        FROM sessions LEFT JOIN session_hosts USING (code) LEFT JOIN session_retention USING (code)
        WHERE EXISTS (SELECT 1 FROM identities WHERE identities.code = sessions.code) ORDER BY code
        """,
        row ->
            new Retained(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getInt(4) == Phase.PHASE_FINISHED_VALUE,
                row.getLong(5),
                row.getLong(6),
                row.getInt(7) == 1,
                row.getLong(8)),
        days);
  }

  /** Notes what a finished session's log says, unless that has been noted. */
  public void noteEnd(String code, long endedAt, boolean unpaid) {
    writer.execute(
        "INSERT INTO session_retention SELECT code, ?, ?, 0, 0 FROM sessions WHERE code = ?"
            + " ON CONFLICT DO NOTHING",
        endedAt,
        unpaid ? 1 : 0,
        code);
  }

  /** Notes that the subjects of a session whose end is noted have been paid. */
  public void notePaid(String code) {
    writer.execute("UPDATE session_retention SET unpaid = 0 WHERE code = ?", code);
  }

  /** Fixes when a session's identities go under this period, unless that has been fixed. */
  public void giveNotice(String code, int days, long eraseAt) {
    writer.execute(
        "UPDATE session_retention SET erase_at_millis = ?, notice_days = ?"
            + " WHERE code = ? AND notice_days <> ?",
        eraseAt,
        days,
        code,
        days);
  }
}
