package io.whereabouts.tables.edit;

import io.whereabouts.tables.BadFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A separator and a header row that a text table may have.
 *
 * @param knownTitles how many of the header's cells the caller knows as titles
 * @param rowsAlike how many of the first rows are as wide as the header
 */
record Layout(char separator, TextRow header, long knownTitles, long rowsAlike) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', ':', '|');
  private static final int ROWS_TRIED = 50;

  /** The likeliest: of equals, the earlier row and the commoner separator. */
  static Optional<Layout> of(String name, String text, Predicate<String> isKnownTitle) {
    List<Layout> layouts = new ArrayList<>();
    for (char separator : SEPARATORS) {
      List<TextRow> top = top(new RowScanner(name, text, separator));
      for (TextRow row : top) {
        List<String> titles = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        long known = titles.stream().filter(isKnownTitle).count();
        if (known > 0 || titles.size() > 1) {
          long alike = top.stream().filter(other -> other.size() == row.size()).count();
          layouts.add(new Layout(separator, row, known, alike));
        }
      }
    }
    Comparator<Layout> likelihood =
        Comparator.comparingLong(Layout::knownTitles)
            .thenComparingLong(Layout::rowsAlike)
            .thenComparingInt(layout -> layout.header.size());
    return layouts.stream()
        .reduce((best, next) -> likelihood.compare(next, best) > 0 ? next : best);
  }

  private static List<TextRow> top(RowScanner scanner) {
    List<TextRow> rows = new ArrayList<>();
    try {
      while (scanner.hasNext() && rows.size() < ROWS_TRIED) {
        rows.add(scanner.next());
      }
      return rows;
    } catch (BadFileException e) {
      // A wrong separator can make text look broken. Under the right one, reading the rows says so.
      return rows;
    }
  }
}
