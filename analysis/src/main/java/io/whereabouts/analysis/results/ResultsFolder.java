package io.whereabouts.analysis.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.pool.ExportedSession;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.OutputFolder;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A folder that takes an analysis in place of any earlier one. No other file is replaced or
 * removed, and neither is a script, which its user may have added to.
 */
public final class ResultsFolder {
  private static final String CODEBOOK = "codebook.csv";
  private static final List<String> SCRIPTS = List.of("load.py", "load.R", "load.do");

  private record Described(String file, Column<?> column) {}

  private final Path folder;

  /** Refuses the folder of an export, whose tables have the same names. */
  public ResultsFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder.resolve("plan.json"))) {
      throw new BadFileException(
          folder + " holds an export, which the results would overwrite. Name another folder.");
    }
  }

  /** Writes the results of these exports, all or nothing, and returns the files' paths. */
  public List<Path> write(Results results, List<ExportedSession> exports, CsvTable.Style style)
      throws IOException {
    List<DataFile<?>> data =
        new ArrayList<>(new ResultFiles(results.pool()).all(results.comparisons()));
    data.addAll(PooledFiles.of(results.pool(), exports));
    data.add(codebook(List.copyOf(data)));
    Map<String, String> texts = new LinkedHashMap<>(results.latex());
    Figures figures = new Figures(results.pool());
    for (Measure measure : figures.measures()) {
      texts.put(meansFigure(measure), figures.means(measure).toString());
      texts.put(roundsFigure(measure), figures.overRounds(measure).toString());
    }
    Set<String> names = new TreeSet<>(texts.keySet());
    names.add("report.html");
    data.forEach(file -> names.add(file.name()));
    Set<String> earlier = earlierAnalysis(results.latex().keySet());
    refuseToReplace(names.stream().filter(name -> !earlier.contains(name)));

    try (OutputFolder output = new OutputFolder(folder)) {
      output.file("report.html").write(results.report());
      for (DataFile<?> file : data) {
        file.write(output, style);
      }
      for (Map.Entry<String, String> text : texts.entrySet()) {
        output.file(text.getKey()).write(text.getValue().getBytes(UTF_8));
      }
      for (String script : SCRIPTS) {
        if (!Files.exists(folder.resolve(script))) {
          try (InputStream in = requireNonNull(ResultsFolder.class.getResourceAsStream(script))) {
            in.transferTo(output.file(script));
          }
        }
      }
      for (String name : earlier) {
        if (!names.contains(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
      return output.publish();
    }
  }

  private void refuseToReplace(Stream<String> names) {
    List<String> inTheWay = names.filter(name -> Files.exists(folder.resolve(name))).toList();
    if (!inTheWay.isEmpty()) {
      throw new BadFileException(
          "%s has %s, which no analysis is known to have written. Nothing was changed. Name another folder, or move them."
              .formatted(folder, String.join(", ", inTheWay)));
    }
  }

  /** The names of its files, if the codebook here is that of an analysis. */
  private Set<String> earlierAnalysis(Set<String> latex) {
    Set<String> names = new TreeSet<>();
    try {
      Table.open(folder.resolve(CODEBOOK), CODEBOOK, List.of(List.of("file", "column", "meaning")))
          .withFreeText()
          .forEachIfAny(row -> names.add(row.text("file")));
    } catch (BadFileException noCodebook) {
      return Set.of();
    }
    if (!names.containsAll(List.of("comparisons.csv", "groups.csv"))) {
      return Set.of();
    }
    names.removeIf(name -> !name.matches("[a-z][a-z0-9_-]*\\.csv"));
    names.addAll(List.of(CODEBOOK, "report.html"));
    names.addAll(latex);
    Measure.OF_PLAY.forEach(one -> names.addAll(List.of(meansFigure(one), roundsFigure(one))));
    return names;
  }

  private static String meansFigure(Measure measure) {
    return measure.word() + ".svg";
  }

  private static String roundsFigure(Measure measure) {
    return measure.word() + "_over_rounds.svg";
  }

  private static DataFile<Described> codebook(List<DataFile<?>> files) {
    return new DataFile<>(
        CODEBOOK,
        List.of(
            Column.text("file", "", Described::file),
            Column.text("column", "", line -> line.column.name()),
            Column.text("type", "", line -> line.column.kind().name().toLowerCase(Locale.ROOT)),
            Column.text("meaning", "", line -> line.column.meaning())),
        out ->
            files.forEach(
                file ->
                    file.columns()
                        .forEach(column -> out.accept(new Described(file.name(), column)))));
  }
}
