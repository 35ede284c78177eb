package io.whereabouts.analysis.study;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.report.LineChart;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the study as a web page. */
final class StudyReport {
  private StudyReport() {}

  static Report of(Measurements measurements, List<Finding> findings, double effort, long seed) {
    Report report =
        new Report("Locating a facility under partial information, measured")
            .paragraph(
                "The results of Menon and Larson (arXiv:1905.09230), put to a search. B is the"
                    + " length of the street and δ the widest interval. Excess is a group's max"
                    + " regret at the facility, less the least that any place could have had, when"
                    + " everyone is honest.")
            .paragraph(
                "A witness is certain, but finding none is no proof, and a true worst case may be"
                    + " higher than the one found.")
            .section("The claims")
            .table(
                List.of("Source", "Claim", "Search", "Found"),
                findings.stream()
                    .map(
                        finding ->
                            List.of(
                                finding.source(),
                                finding.claim(),
                                finding.agrees() ? "agrees" : "DOES NOT AGREE",
                                finding.found())))
            .section("Table 1, measured")
            .paragraph(
                "At B = %d and δ = %d. Worst is over groups of 2 to %d, and typical is for %d players. A lottery's worst is on any one draw, and its worst mean over the draws follows in brackets."
                    .formatted(
                        Measurements.LENGTH,
                        Measurements.DELTA,
                        Measurements.MOST_PLAYERS,
                        Measurements.PLAYERS))
            .table(
                List.of(
                    "Mechanism",
                    "Lie lowers max regret",
                    "Lie lowers cost",
                    "Average: worst",
                    "typical",
                    "bounds",
                    "Maximum: worst",
                    "typical",
                    "bounds"),
                measurements.mechanisms.all().stream()
                    .map(mechanism -> row(measurements, mechanism)))
            .section("Beyond the paper")
            .paragraph(
                "Four mechanisms of this project beside the paper's. None has been peer-reviewed."
                    + " The paper's lower bounds are for mechanisms without chance, so the mean of"
                    + " a lottery can fall below them.")
            .charts(
                2,
                Stream.of(Objective.values())
                    .map(objective -> new Beyond(measurements).chart(objective).draw(560)))
            .section("Excess against δ and against the number of players")
            .paragraph(
                "The upper bound is the mechanism's own guarantee. The lower bound is the paper's"
                    + " for its class of honest mechanisms; it is on the worst case over all group"
                    + " sizes, so a small group can stay below it. Each chart has its own scale.");
    for (Mechanism mechanism : measurements.mechanisms.all()) {
      report
          .subsection(mechanism.name())
          .paragraph(mechanism.summary())
          .charts(
              4,
              Stream.of(Objective.values())
                  .flatMap(
                      objective ->
                          Stream.of(
                              withLines(
                                      new LineChart(
                                          "In "
                                              + objective.word()
                                              + " cost, "
                                              + Measurements.PLAYERS
                                              + " players",
                                          "δ"),
                                      measurements.byDelta(mechanism),
                                      objective,
                                      one -> one.delta().toDouble())
                                  .draw(290),
                              againstPlayers(
                                      measurements,
                                      mechanism,
                                      objective,
                                      "In " + objective.word() + " cost, δ = " + Measurements.DELTA)
                                  .draw(290))));
    }
    return report
        .section("Method")
        .paragraph(
            "Each point is an audit: a search over a lattice of intervals that includes the grid's ties. Typical excess is the mean over %d rounds of intervals δ wide, placed uniformly. To repeat this page: whereabouts study --seed %d --effort %s."
                .formatted(Measurement.TYPICAL_ROUNDS, seed, Markup.brief(effort)));
  }

  static LineChart againstPlayers(
      Measurements measurements, Mechanism mechanism, Objective objective, String title) {
    return withLines(
        new LineChart(title, "players").logarithmic(),
        measurements.byPlayers(mechanism),
        objective,
        Measurement::players);
  }

  private static LineChart withLines(
      LineChart chart,
      List<Measurement> series,
      Objective objective,
      ToDoubleFunction<Measurement> across) {
    Function<Function<Measurement, Optional<Double>>, List<LineChart.Point>> points =
        value ->
            series.stream()
                .flatMap(
                    one ->
                        value
                            .apply(one)
                            .map(y -> new LineChart.Point(across.applyAsDouble(one), y))
                            .stream())
                .toList();
    if (series.get(0).isLottery()) {
      chart
          .line(
              "worst mean",
              4,
              true,
              points.apply(one -> Optional.of(one.worstMean(objective).toDouble())))
          .line(
              "mean's bound",
              4,
              false,
              points.apply(one -> one.meanBound(objective).map(Exact::toDouble)));
    }
    return chart
        .line(
            "worst found",
            0,
            true,
            points.apply(one -> Optional.of(one.worst(objective).toDouble())))
        .line("typical", 1, true, points.apply(one -> Optional.of(one.typical(objective))))
        .line(
            "upper bound",
            3,
            false,
            points.apply(one -> one.upperBound(objective).map(Exact::toDouble)))
        .line(
            "lower bound",
            2,
            false,
            points.apply(one -> one.lowerBound(objective).map(Exact::toDouble)));
  }

  private static List<Object> row(Measurements measurements, Mechanism mechanism) {
    List<Measurement> groups = measurements.byPlayers(mechanism);
    Measurement usual = measurements.at(mechanism, Measurements.PLAYERS);
    List<Object> row =
        new ArrayList<>(
            List.of(
                mechanism.name(),
                groups.stream().allMatch(Measurement::noLieFound) ? "none found" : "yes",
                groups.stream().allMatch(one -> one.audit().lieAgainstVeryWeakDominance().isEmpty())
                    ? "none found"
                    : "yes"));
    for (Objective objective : Objective.values()) {
      double worst =
          groups.stream().mapToDouble(one -> one.worst(objective).toDouble()).max().orElseThrow();
      double mean =
          groups.stream()
              .mapToDouble(one -> one.worstMean(objective).toDouble())
              .max()
              .orElseThrow();
      row.add(usual.isLottery() ? Markup.brief(worst) + " (" + Markup.brief(mean) + ")" : worst);
      row.add(Math.round(100 * usual.typical(objective)) / 100.0);
      row.add(
          Stream.of(
                  usual.lowerBound(objective).map(bound -> "≥\u00A0" + bound),
                  groups.stream()
                      .flatMap(one -> one.upperBound(objective).stream())
                      .max(Comparator.naturalOrder())
                      .map(bound -> "≤\u00A0" + bound),
                  usual
                      .meanBound(objective)
                      .map(bound -> "(≤\u00A0" + Markup.brief(bound.toDouble()) + ")"))
              .flatMap(Optional::stream)
              .collect(Collectors.joining(", ")));
    }
    return row;
  }
}
