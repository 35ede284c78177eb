package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.Interval;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.AttributedString;

/** One line of a picture of the street. Later marks cover earlier ones. */
final class StreetRow {
  private static final int LABEL_WIDTH = 12;
  private static final int NOTE_WIDTH = 26;
  private static final String BARS = "▁▂▃▄▅▆▇█";

  private final Page page;
  private final double length;
  private final AttributedString[] cells;

  StreetRow(Page page, double length) {
    this.page = page;
    this.length = length;
    // One more than a multiple of four, so that the quarters of the street fall on columns.
    int columns = Math.max(20, page.width() - LABEL_WIDTH - NOTE_WIDTH - 1) / 4 * 4 + 1;
    this.cells = new AttributedString[columns];
    Arrays.fill(cells, Ink.PLAIN.of(" "));
  }

  /** Draws the street itself, with as many of its quarters numbered as fit. */
  static void axis(Page page, double length) {
    StreetRow street = new StreetRow(page, length);
    Arrays.fill(street.cells, Ink.FAINT.of("─"));
    StringBuilder numbers = new StringBuilder();
    int stride = TerminalText.exact(length * 0.75).length() + 2 > street.cells.length / 4 ? 4 : 1;
    for (int quarter = 0; quarter <= 4; quarter += stride) {
      double place = length * quarter / 4;
      street.mark(place, quarter == 0 ? '├' : quarter == 4 ? '┤' : '┬', Ink.FAINT);
      String number = TerminalText.exact(place);
      int start = LABEL_WIDTH + street.column(place) - number.length() / 2;
      numbers.append(" ".repeat(Math.max(1, start - numbers.length()))).append(number);
    }
    street.draw("", Ink.FAINT, "");
    page.line(Ink.FAINT.of(numbers.toString()));
  }

  StreetRow mark(double place, char glyph, Ink ink) {
    cells[column(place)] = ink.of(String.valueOf(glyph));
    return this;
  }

  StreetRow span(Interval interval, Ink ink) {
    Arrays.fill(cells, column(interval.getLow()), column(interval.getHigh()) + 1, ink.of("━"));
    return this;
  }

  /** Bars for counts in equal bins. Bins that share a column are added, so that none is lost. */
  StreetRow bars(List<Integer> bins, Ink ink) {
    int[] heights = new int[cells.length];
    for (int bin = 0; bin < bins.size(); bin++) {
      int from = bin * cells.length / bins.size();
      int to = Math.max(from + 1, (bin + 1) * cells.length / bins.size());
      for (int column = from; column < to; column++) {
        heights[column] += bins.get(bin);
      }
    }
    int tallest = Arrays.stream(heights).max().orElse(0);
    for (int column = 0; column < cells.length; column++) {
      if (heights[column] > 0) {
        int bar = (heights[column] * BARS.length() - 1) / tallest;
        cells[column] = ink.of(BARS.substring(bar, bar + 1));
      }
    }
    return this;
  }

  void draw(String label, Ink ink, String note) {
    page.line(
        ink.of("  " + label + " ".repeat(LABEL_WIDTH - 2 - label.length())),
        AttributedString.join(AttributedString.EMPTY, cells),
        ink.of(note.isEmpty() ? "" : " " + note));
  }

  private int column(double place) {
    return (int)
        Math.max(0, Math.min(cells.length - 1, Math.round(place / length * (cells.length - 1))));
  }
}
