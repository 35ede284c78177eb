package io.whereabouts.server.store;

import io.whereabouts.proto.v1.DataActionKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The record of who exported, erased or deleted what. Deleting a session leaves its rows. */
public final class DataActionTable {
  static final String NAME = "data_actions";

  /**
   * One row.
   *
   * @param id unique, and later rows have greater ones
   * @param actor the ID of the host who did it
   * @param host the ID of the session's host
   */
  public record Action(
      String id,
      long at,
      String actor,
      DataActionKind kind,
      String code,
      String host,
      String detail,
      boolean finished) {}

  private final Database writer;
  private final Database reader;

  DataActionTable(Database writer, Database reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** Adds the row, or marks the one with its ID as finished. */
  public void put(Action action, boolean finished) {
    writer.execute(
        """
        INSERT INTO data_actions VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id)
        DO UPDATE SET finished = excluded.finished WHERE excluded.finished = 1
        """,
        action.id,
        action.at,
        action.actor,
        action.kind.getNumber(),
        action.code,
        action.host,
        action.detail,
        finished ? 1 : 0);
  }

  /** Removes the row of an action that was refused. A finished one is never removed. */
  public void withdraw(Action action) {
    writer.execute("DELETE FROM data_actions WHERE id = ? AND finished = 0", action.id);
  }

  /**
   * Some rows, newest first.
   *
   * @param host only those that this host did, or that are of their sessions; null for everybody's
   * @param code only those of this session, unless it is empty
   * @param before only those with a smaller ID, unless it is empty
   */
  public List<Action> page(@Nullable String host, String code, String before, int size) {
    String id = Objects.requireNonNullElse(host, "");
    return reader.query(
        """
        SELECT * FROM data_actions WHERE (? = 1 OR actor = ? OR host = ?) AND (? = '' OR code = ?)
          AND (? = '' OR id < ?) ORDER BY id DESC LIMIT ?
        """,
        DataActionTable::action,
        host == null ? 1 : 0,
        id,
        id,
        code,
        code,
        before,
        before,
        size);
  }

  private static Action action(ResultSet row) throws SQLException {
    return new Action(
        row.getString(1),
        row.getLong(2),
        row.getString(3),
        Objects.requireNonNullElse(
            DataActionKind.forNumber(row.getInt(4)), DataActionKind.DATA_ACTION_KIND_UNSPECIFIED),
        row.getString(5),
        row.getString(6),
        row.getString(7),
        row.getInt(8) == 1);
  }
}
