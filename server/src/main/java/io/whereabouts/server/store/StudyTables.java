package io.whereabouts.server.store;

import io.whereabouts.engine.study.GroupKind;
import io.whereabouts.engine.study.Study;
import io.whereabouts.engine.study.StudyChanges;
import java.util.List;
import java.util.Map;

/**
 * The tables that hold what a study's sessions share. A digest's row names no seat, and the rows
 * are kept in order of digest, so that an anonymised seat cannot be found from its ID.
 */
final class StudyTables {
  static final List<String> NAMES = List.of("study_digests", "study_groups");

  private record Groups(String code, GroupKind kind, int count) {}

  private StudyTables() {}

  /** Call it inside the transaction that stores the session's events. */
  static void write(Database database, String code, StudyChanges changes) {
    changes
        .digests()
        .forEach(
            (digest, held) ->
                database.execute(
                    held
                        ? "INSERT INTO study_digests VALUES (?, ?, ?) ON CONFLICT DO NOTHING"
                        : "DELETE FROM study_digests WHERE study = ? AND digest = ? AND code = ?",
                    changes.study(),
                    digest,
                    code));
    changes
        .groups()
        .forEach(
            (kind, count) ->
                database.execute(
                    """
                    INSERT INTO study_groups VALUES (?, ?, ?, ?, ?, ?)
                    ON CONFLICT (study, code, treatment, block_order, bots)
                    DO UPDATE SET group_count = excluded.group_count
                    """,
                    changes.study(),
                    code,
                    kind.treatment(),
                    kind.order(),
                    kind.bots() ? 1 : 0,
                    count));
  }

  static Study read(Database database, String key) {
    Study study = new Study();
    database
        .query(
            "SELECT code, digest FROM study_digests WHERE study = ?",
            row -> Map.entry(row.getString(1), row.getString(2)),
            key)
        .forEach(held -> study.addDigest(held.getKey(), held.getValue()));
    database
        .query(
            "SELECT code, treatment, block_order, bots, group_count FROM study_groups"
                + " WHERE study = ?",
            row ->
                new Groups(
                    row.getString(1),
                    new GroupKind(row.getString(2), row.getInt(3), row.getInt(4) == 1),
                    row.getInt(5)),
            key)
        .forEach(groups -> study.addGroups(groups.code, groups.kind, groups.count));
    return study;
  }
}
