package io.whereabouts.analysis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.OutputFolder;
import io.whereabouts.tables.report.Markup;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the study and writes its files. */
public final class Study {
  private record Line(Measurement of, Objective objective) {}

  private static final List<Column<Line>> EXCESS =
      List.of(
          Column.text("mechanism", "", line -> line.of.mechanism().name()),
          number("length", line -> line.of.length()),
          number("delta", line -> line.of.delta()),
          number("spacing", line -> orEmpty(line.of.setting().parameter("spacing"))),
          number("players", line -> line.of.players()),
          Column.text("objective", "", line -> line.objective.word()),
          number("worst_excess", line -> line.of.worst(line.objective)),
          number("typical_excess", line -> Markup.brief(line.of.typical(line.objective))),
          number("upper_bound", line -> orEmpty(line.of.upperBound(line.objective))),
          number("lower_bound", line -> orEmpty(line.of.lowerBound(line.objective))),
          number("minimax_lie_found", line -> line.of.noLieFound() ? 0 : 1),
          number(
              "very_weak_lie_found",
              line -> line.of.audit().lieAgainstVeryWeakDominance().isPresent() ? 1 : 0),
          Column.text(
              "worst_case", "", line -> Phrases.story(line.of.audit().worstCase(line.objective))),
          number(
              "draws",
              line -> line.of.isLottery() ? line.of.mechanism().draws(line.of.setting()) : ""),
          number(
              "worst_mean_excess",
              line -> line.of.isLottery() ? line.of.worstMean(line.objective) : ""),
          number("mean_upper_bound", line -> orEmpty(line.of.meanBound(line.objective))),
          number("paper_upper_bound", line -> orEmpty(line.of.paperBound(line.objective))));

  private static final List<Column<Finding>> FINDINGS =
      List.of(
          Column.text("source", "", Finding::source), Column.text("claim", "", Finding::claim),
          number("agrees", finding -> finding.agrees() ? 1 : 0),
              Column.text("found", "", Finding::found));

  private Study() {}

  /**
   * Writes excess.csv, findings.csv, report.html, equispaced-median.svg, beyond-average.svg and
   * beyond-maximum.svg.
   *
   * @param progress told how many measurements are done, and of how many, from any thread
   */
  public static List<Finding> run(
      Mechanisms mechanisms,
      double effort,
      long seed,
      OutputFolder out,
      BiConsumer<Integer, Integer> progress)
      throws IOException {
    // Opened first, so that a folder that cannot be written to is found before the wait.
    OutputStream excess = out.file("excess.csv");
    Measurements measurements = new Measurements(mechanisms, effort, seed, progress);
    Beyond beyond = new Beyond(measurements);
    List<Finding> findings =
        Stream.concat(Findings.of(measurements).stream(), beyond.findings().stream()).toList();
    CsvTable.write(
        EXCESS,
        measurements.all().stream()
            .flatMap(
                one -> Stream.of(Objective.values()).map(objective -> new Line(one, objective)))
            .toList(),
        excess);
    CsvTable.write(FINDINGS, findings, out.file("findings.csv"));
    out.file("report.html").write(StudyReport.of(measurements, findings, effort, seed).bytes());
    out.file("equispaced-median.svg")
        .write(
            StudyReport.againstPlayers(
                    measurements,
                    measurements.named("equispaced-median"),
                    Objective.AVERAGE,
                    "equispaced-median: excess in average cost, B = 100, δ = 10")
                .draw(560)
                .toString()
                .getBytes(UTF_8));
    for (Objective objective : Objective.values()) {
      out.file("beyond-" + objective.word() + ".svg")
          .write(beyond.chart(objective).draw(560).toString().getBytes(UTF_8));
    }
    return findings;
  }

  private static String orEmpty(Optional<Exact> value) {
    return value.map(Exact::toString).orElse("");
  }

  private static <R> Column<R> number(String name, Function<R, Object> value) {
    return Column.number(name, "", row -> value.apply(row).toString());
  }
}
