package io.whereabouts.analysis.score;

import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks among the unread columns for one that might number the rounds or the groups. If such a
 * column were missed, several games would be scored as one.
 */
final class IgnoredColumns {
  private static final Pattern SPLITTING_NAME =
      Pattern.compile(
          "(?!.*(size|ingroup|time)).*(round|period|trial|wave|stage|repetition|iteration|game"
              + "|match|market|group|team|cohort|session|treatment|block|runde|gruppe|ronda|grupo"
              + "|groupe|manche).*|t|rnd|grp|rep|tour");
  private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,3}");

  /** One column, and what has been seen of it. */
  private static final class Watched {
    final int index;
    final String name;
    final boolean namedSo;
    final Map<Integer, Integer> counts = new HashMap<>();
    boolean numbers;
    boolean variesInGame;

    Watched(int index, String name, boolean numbers) {
      this.index = index;
      this.name = name;
      this.namedSo = SPLITTING_NAME.matcher(Spelling.fold(name)).matches();
      this.numbers = numbers;
    }

    /** By its name, or because it counts 1, 2 and so on with several rows for each. */
    boolean mightSplit() {
      return variesInGame
          && (namedSo
              || (numbers
                  && counts.entrySet().stream()
                      .allMatch(
                          count ->
                              count.getValue() > 1
                                  && count.getKey() >= 1
                                  && count.getKey() <= counts.size())));
    }
  }

  private final List<Watched> columns;
  private @Nullable Row lastRow;
  private @Nullable GameRows lastGame;

  IgnoredColumns(Table table, List<String> known) {
    boolean lacksOne = !table.has("round") || !table.has("group");
    columns =
        table.others(known).stream()
            .map(index -> new Watched(index, table.header().get(index), lacksOne))
            .filter(column -> column.namedSo || column.numbers)
            .toList();
  }

  @SuppressWarnings("ReferenceEquality")
  void take(Row row, GameRows game) {
    for (Watched column : columns) {
      String cell = row.text(column.index);
      column.variesInGame |=
          lastRow != null && game == lastGame && !cell.equals(lastRow.text(column.index));
      column.numbers = column.numbers && SMALL_NUMBER.matcher(cell).matches();
      if (column.numbers) {
        column.counts.merge(Integer.valueOf(cell), 1, Integer::sum);
      }
    }
    lastRow = row;
    lastGame = game;
  }

  /** A sentence for each such column. */
  List<String> advice() {
    return columns.stream()
        .filter(Watched::mightSplit)
        .map(
            column ->
                "The column %s is not used. If it numbers the rounds, groups or sessions, rename it round, group or session."
                    .formatted(Spelling.quote(column.name)))
        .toList();
  }
}
