package io.whereabouts.analysis.results;

import io.whereabouts.analysis.pool.Cells;
import io.whereabouts.analysis.pool.ExportedSession;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.SessionGroups;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The exports' own tables, one session under another. Their codebooks say which tables and columns
 * there are, so a column that one release lacks is empty in its rows.
 */
final class PooledFiles {
  static final String CLUSTER = "The session and the matching group, as KTQFZM-3. Cluster by it.";
  static final String STAND_IN =
      "1 if a bot or a rehearsal seat had a subject's place in the matching group.";

  /** Names, IDs and seeds stay behind, so that the folder can be shared. */
  private static final Set<String> LEFT_OUT =
      Set.of("identities", "configuration", "events", "codebook");

  private static final List<Measure> DERIVED =
      List.of(Measure.LIE_SIZE, Measure.LIE_OUTWARD, Measure.LIE_NARROWING, Measure.GAIN_OVER_PAR);

  private record Line(SessionGroups session, Cells cells) {}

  private PooledFiles() {}

  /** For the exports that the pool was read from, in the same order. */
  static List<DataFile<?>> of(Pool pool, List<ExportedSession> exports) {
    Map<String, Map<String, Column<Line>>> tables = new LinkedHashMap<>();
    for (ExportedSession export : exports) {
      export.forEach(
          "codebook",
          entry -> {
            String table = entry.text("file").replaceFirst("\\.csv$", "");
            if (table.matches("[a-z][a-z0-9_-]*")
                && !LEFT_OUT.contains(table)
                && export.has(table)) {
              Column<Line> column = copied(entry);
              tables
                  .computeIfAbsent(table, unused -> new LinkedHashMap<>())
                  .putIfAbsent(column.name(), column);
            }
          });
    }
    List<DataFile<?>> files = new ArrayList<>();
    tables.forEach(
        (table, columns) -> {
          added(table).forEach(column -> columns.putIfAbsent(column.name(), column));
          files.add(
              new DataFile<>(
                  table + ".csv",
                  List.copyOf(columns.values()),
                  out -> {
                    for (int index = 0; index < exports.size(); index++) {
                      SessionGroups session = pool.sessions().get(index);
                      if (exports.get(index).has(table)) {
                        session.tables().forEach(table, row -> out.accept(new Line(session, row)));
                      }
                    }
                  }));
        });
    return files;
  }

  private static Column<Line> copied(Cells entry) {
    String name = entry.text("column");
    if (!entry.text("type").equals("number")) {
      return Column.text(name, entry.text("meaning"), line -> line.cells.text(name));
    }
    return Column.number(
        name,
        entry.text("meaning"),
        line -> {
          String text = line.cells.text(name);
          return Decimals.isPlain(text) ? text : Numbers.forData(line.cells.number(name));
        });
  }

  private static List<Column<Line>> added(String table) {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(
        Column.text(
            "cluster",
            CLUSTER,
            line -> line.session.groupOf(line.cells).map(MatchingGroup::id).orElse("")));
    if (!table.equals("rounds")) {
      return columns;
    }
    columns.add(
        Column.number(
            "analysed",
            "1 for a report that the measures are taken over.",
            line -> line.session.isAnalysed(line.cells) ? "1" : "0"));
    columns.add(
        Column.number(
            "had_stand_in",
            STAND_IN,
            line -> line.session.groupOf(line.cells).orElseThrow().hadStandIn() ? "1" : "0"));
    for (Measure measure : DERIVED) {
      columns.add(
          Column.number(
              measure.word(),
              measure.meaning(),
              line ->
                  line.cells.text("source").equals("timeout")
                      ? ""
                      : Numbers.forData(measure.billionthsIn(line.cells) / 1e9)));
    }
    return columns;
  }
}
