package io.whereabouts.cli.terminal;

import io.whereabouts.client.terminal.TerminalText;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.AttributedString;

/** Lines up columns for a terminal. Cells may hold users' text. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... headings) {
    add((Object[]) headings);
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> TerminalText.safe(cell.toString())).toList());
  }

  public void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - width(row.get(column)) + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Prints an indented paragraph, broken between words to fit 80 columns. */
  public static void paragraph(PrintWriter out, String text) {
    out.println(
        TerminalText.safe(text).replaceAll("(.{1,75})(?: +|$)", "    $1\n").stripTrailing());
  }

  private static int width(String cell) {
    return new AttributedString(cell).columnLength();
  }
}
