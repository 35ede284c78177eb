package io.whereabouts.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The figures of all runs. Each is printed as it comes, and results.md has their medians and
 * ranges.
 */
final class Results {
  private final Path folder;

  /** By table, row and column, a figure for each run. */
  private final Map<String, Map<String, Map<String, List<Double>>>> tables = new LinkedHashMap<>();

  Results(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** Adds this run's figure. A table's name heads its first column. */
  void add(String table, String row, String column, double figure) {
    System.out.println(table + " / " + row + " / " + column + ": " + rounded(figure));
    tables
        .computeIfAbsent(table, unused -> new LinkedHashMap<>())
        .computeIfAbsent(row, unused -> new LinkedHashMap<>())
        .computeIfAbsent(column, unused -> new ArrayList<>())
        .add(figure);
  }

  /** The latest figure of every cell in a table. */
  DoubleStream latest(String table) {
    return tables.getOrDefault(table, Map.of()).values().stream()
        .flatMap(row -> row.values().stream())
        .mapToDouble(figures -> figures.get(figures.size() - 1));
  }

  void save() throws IOException {
    Files.writeString(folder.resolve("results.md"), tables());
  }

  /** In Markdown. */
  String tables() {
    StringBuilder text = new StringBuilder();
    tables.forEach(
        (name, rows) -> {
          List<String> columns =
              rows.values().stream().flatMap(row -> row.keySet().stream()).distinct().toList();
          text.append(line(name, columns.stream()))
              .append("|")
              .append("---|".repeat(1 + columns.size()))
              .append('\n');
          rows.forEach(
              (row, cells) ->
                  text.append(
                      line(
                          row,
                          columns.stream()
                              .map(column -> summary(cells.getOrDefault(column, List.of()))))));
          text.append('\n');
        });
    return text.toString();
  }

  /** Such as "10,000 players". */
  static String count(int number, String things) {
    return String.format(Locale.ROOT, "%,d %s", number, things);
  }

  private static String line(String first, Stream<String> rest) {
    return rest.collect(Collectors.joining(" | ", "| " + first + " | ", " |\n"));
  }

  private static String summary(List<Double> figures) {
    if (figures.size() < 2) {
      return figures.isEmpty() ? "" : rounded(figures.get(0));
    }
    return "%s (%s–%s)"
        .formatted(
            rounded(Quantiles.median().compute(figures)),
            rounded(Collections.min(figures)),
            rounded(Collections.max(figures)));
  }

  private static String rounded(double figure) {
    BigDecimal rounded = BigDecimal.valueOf(figure).round(new MathContext(figure < 1 ? 2 : 3));
    return figure >= 100 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
  }
}
