package io.whereabouts.analysis.study;

import static io.whereabouts.rules.mechanism.Objective.AVERAGE;
import static io.whereabouts.rules.mechanism.Objective.MAXIMUM;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.report.LineChart;
import io.whereabouts.tables.report.Markup;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sets the four mechanisms beyond the paper beside the paper's own. One that a plugin has replaced
 * is left out.
 */
record Beyond(Measurements measurements) {
  List<Finding> findings() {
    return Stream.of(
            finding("split-median", "argued", AVERAGE, "at most δ/2, and δ/(2n) more for even n"),
            finding(
                "snapped-phantom-half",
                "from search",
                MAXIMUM,
                "at most B/4 + δ/8, or δ/2 if that is more"),
            finding(
                "shifted-median",
                "argued",
                AVERAGE,
                "within the bound of split-median on every draw"),
            finding(
                "phantom-thirds",
                "from search",
                MAXIMUM,
                "at most B/6 + 3δ/8 on average over the draws, for δ ≤ B/3"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Finding> finding(
      String name, String standing, Objective objective, String claim) {
    return builtIn(name)
        .map(
            mechanism -> {
              List<Measurement> all = measurements.of(mechanism);
              long lies = all.stream().filter(one -> !one.noLieFound()).count();
              Exact closest =
                  all.stream()
                      .flatMap(
                          one ->
                              Stream.of(
                                  one.upperBound(objective).map(one.worst(objective)::dividedBy),
                                  one.meanBound(objective)
                                      .map(one.worstMean(objective)::dividedBy)))
                      .flatMap(Optional::stream)
                      .max(Comparator.naturalOrder())
                      .orElseThrow();
              Measurement large = measurements.at(mechanism, Measurements.MOST_PLAYERS);
              return new Finding(
                  "Beyond the paper, " + standing,
                  "Under %s honesty is minimax dominant, and excess in %s cost is %s."
                      .formatted(name, objective.word(), claim),
                  lies == 0 && !Exact.of(1).isBelow(closest),
                  "A lie was found in %d of %d settings. The worst excess found is %s%% of the bound. With %d players%s it is %s, where the paper's mechanism reaches %s."
                      .formatted(
                          lies,
                          all.size(),
                          Markup.brief(100 * closest.toDouble()),
                          large.players(),
                          large.isLottery() ? ", on average over the draws," : "",
                          Markup.brief(large.worstMean(objective).toDouble()),
                          Markup.brief(
                              measurements
                                  .at(paper(objective), large.players())
                                  .worst(objective)
                                  .toDouble())));
            });
  }

  /**
   * The worst excess found, which for a lottery is the mean over its draws, between the paper's
   * bounds.
   */
  LineChart chart(Objective objective) {
    boolean average = objective == AVERAGE;
    LineChart chart =
        average
            ? new LineChart("Worst excess in average cost, B = 100, δ = 10", "players")
                .logarithmic()
            : new LineChart(
                "Worst excess in maximum cost, B = 100, " + Measurements.PLAYERS + " players", "δ");
    Mechanism paper = paper(objective);
    chart.line(
        paper.name(), 4, true, points(paper, objective, one -> Optional.of(one.worst(objective))));
    List<String> ours =
        average
            ? List.of("split-median", "shifted-median")
            : List.of("snapped-phantom-half", "phantom-thirds");
    for (String name : ours) {
      builtIn(name)
          .ifPresent(
              mechanism ->
                  chart.line(
                      name + (ours.indexOf(name) == 1 ? ", mean" : ""),
                      ours.indexOf(name),
                      true,
                      points(mechanism, objective, one -> Optional.of(one.worstMean(objective)))));
    }
    return chart
        .line(
            "paper's upper bound",
            3,
            false,
            points(paper, objective, one -> one.upperBound(objective)))
        .line(
            "paper's lower bound",
            2,
            false,
            points(paper, objective, one -> one.lowerBound(objective)));
  }

  private List<LineChart.Point> points(
      Mechanism mechanism, Objective objective, Function<Measurement, Optional<Exact>> value) {
    boolean byPlayers = objective == AVERAGE;
    return (byPlayers ? measurements.byPlayers(mechanism) : measurements.byDelta(mechanism))
        .stream()
            .flatMap(
                one ->
                    value
                        .apply(one)
                        .map(
                            y ->
                                new LineChart.Point(
                                    byPlayers ? one.players() : one.delta().toDouble(),
                                    y.toDouble()))
                        .stream())
            .toList();
  }

  private Mechanism paper(Objective objective) {
    return measurements.named(
        objective == AVERAGE ? "equispaced-median" : "equispaced-phantom-half");
  }

  private Optional<Mechanism> builtIn(String name) {
    return measurements.mechanisms.find(name).filter(Mechanisms::canBeReplaced);
  }
}
