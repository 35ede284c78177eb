package io.whereabouts.tables.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table for a reader, which can go into a page or a paper. All of it is plain text.
 *
 * @param note what goes under it
 */
public record PrintedTable(
    String caption, List<String> headings, List<List<String>> rows, String note) {
  /** Adds it to a page, without its caption. */
  public void addTo(Report report) {
    report.table(headings, rows.stream().map(List::<Object>copyOf)).note(note);
  }

  /** As LaTeX, which needs booktabs and graphicx. The first column is set left, the rest right. */
  public String latex() {
    return """
    \\begin{table}[htbp]
    \\centering
    \\caption{%s}
    \\small\\setlength{\\tabcolsep}{4pt}
    \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%
    \\begin{tabular}{l%s}
    \\toprule
    %s\\midrule
    %s\\bottomrule
    \\end{tabular}}
    \\par\\smallskip
    \\parbox{\\linewidth}{\\footnotesize %s}
    \\end{table}
    """
        .formatted(
            escaped(caption),
            "r".repeat(headings.size() - 1),
            line(headings.stream().map(PrintedTable::heading)),
            rows.stream()
                .map(row -> line(row.stream().map(PrintedTable::escaped)))
                .collect(Collectors.joining()),
            escaped(note));
  }

  /** One with a colon takes two lines, which keeps its column narrow. */
  private static String heading(String text) {
    String[] lines = text.split(": ", 2);
    return lines.length == 1
        ? escaped(text)
        : "\\shortstack[r]{\\strut " + escaped(lines[0]) + "\\\\\\strut " + escaped(lines[1]) + "}";
  }

  /** The braces keep a cell that begins with [ or * from being taken for an argument. */
  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> cell.matches("\\s*[\\[*].*") ? "{}" + cell : cell)
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(PrintedTable::escaped).collect(Collectors.joining());
  }

  private static String escaped(int character) {
    return switch (character) {
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) character;
      case '<', '>', '|' -> "$" + (char) character + "$";
      case '−' -> "$-$";
      default -> Character.isISOControl(character) ? " " : Character.toString(character);
    };
  }
}
