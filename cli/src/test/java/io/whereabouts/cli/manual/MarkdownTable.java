package io.whereabouts.cli.manual;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes a table of the manual. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String... headings) {
    add(headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  static String code(String name) {
    return "`" + name + "`";
  }

  void add(String... cells) {
    text.append(
        Arrays.stream(cells)
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
