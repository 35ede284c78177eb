package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies every row of one store, as it is at one moment, into another. A damaged log is copied as
 * it is.
 */
public final class Backup {
  private static final int PAGE = 256;

  private Backup() {}

  /**
   * Writes a new data folder, whose database has its real name only once it is whole. Returns how
   * many sessions it has.
   */
  public static int toFolder(Store from, @Nullable String hostKey, Path folder) {
    try {
      return DataFolder.create(folder, hostKey, to -> copy(from, to));
    } catch (IOException e) {
      throw DataFolder.unusable(folder, e);
    }
  }

  /** Copies all or nothing into a store that has no sessions. Returns how many it then has. */
  public static int copy(Store from, Store to) {
    Database source = ((SqlStore) from).reader;
    Database target = ((SqlStore) to).writer;
    if (!to.list().isEmpty() || !to.hosts().all().isEmpty()) {
      throw new StoreException(
          StoreException.Kind.UNUSABLE,
          target.name
              + " already has "
              + (to.list().isEmpty() ? "hosts" : "sessions")
              + ". Use an empty one, so that nothing is lost.",
          null);
    }
    source.inSnapshot(
        () ->
            target.inTransaction(
                () -> {
                  for (Object[] session : source.query("SELECT * FROM sessions", Backup::cells)) {
                    insert(target, "sessions", List.<Object[]>of(session));
                    insert(
                        target,
                        "identities",
                        source.query(
                            "SELECT * FROM identities WHERE code = ?", Backup::cells, session[0]));
                    copyLog(source, target, session[0]);
                  }
                  copyOtherTables(source, target);
                  to.markAlive(from.lastAlive());
                }));
    return to.list().size();
  }

  private static void copyOtherTables(Database source, Database target) {
    List<String> tables = new ArrayList<>();
    if (Migrations.hasStudies(source)) {
      tables.addAll(StudyTables.NAMES);
    }
    if (Migrations.hasHosts(source)) {
      tables.addAll(HostTables.NAMES);
      tables.addAll(RetentionTables.NAMES);
      tables.add(DataActionTable.NAME);
      // The period that applies is the one that the sessions were kept under.
      target.execute("DELETE FROM retention");
    }
    for (String table : tables) {
      insert(target, table, source.query("SELECT * FROM " + table, Backup::cells));
    }
  }

  private static void copyLog(Database source, Database target, Object code) {
    for (Object after = 0; ; ) {
      List<Object[]> page =
          source.query(
              "SELECT * FROM events WHERE code = ? AND sequence > ? ORDER BY sequence LIMIT "
                  + PAGE,
              Backup::cells,
              code,
              after);
      if (page.isEmpty()) {
        return;
      }
      insert(target, "events", page);
      after = page.get(page.size() - 1)[1];
    }
  }

  private static void insert(Database target, String table, List<Object[]> rows) {
    if (!rows.isEmpty()) {
      target.executeEach(
          "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(rows.get(0).length - 1) + ")", rows);
    }
  }

  private static Object[] cells(ResultSet row) throws SQLException {
    Object[] cells = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.getObject(i + 1);
    }
    return cells;
  }
}
