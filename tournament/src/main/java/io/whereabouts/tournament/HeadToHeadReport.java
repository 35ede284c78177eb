package io.whereabouts.tournament;

import io.whereabouts.tables.report.LineChart;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Report;
import io.whereabouts.tables.report.Svg;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.standings.HeadToHead;
import io.whereabouts.tournament.standings.ReplicatorDynamics;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a tournament's report that come from the unranked matches. */
final class HeadToHeadReport {
  private static final int LINES = 5;
  private static final int CELL = 36;
  private static final int NAMES = 125;

  private HeadToHeadReport() {}

  /**
   * Adds one mechanism's charts. A program cannot be copied, so with any there is no population.
   */
  static void addCharts(Report report, MatchSchedule fixtures, HeadToHead duels) {
    List<String> names = fixtures.sides.stream().map(Entrant::name).toList();
    if (!fixtures.programs.isEmpty()) {
      report.charts(2, Stream.of(heatMap(names, duels)));
      return;
    }
    double[][] among = duels.among();
    double[][] shares = ReplicatorDynamics.shares(among);
    int honest = fixtures.honest;
    report
        .charts(2, Stream.of(heatMap(names, duels), evolution(names, shares, honest)))
        .paragraph(
            "Honesty, with any strategy that always had the same result, starts with %s%% of the population and ends with %s%%."
                .formatted(
                    honestShare(among, shares[0], honest),
                    honestShare(among, shares[ReplicatorDynamics.GENERATIONS], honest)));
  }

  static void addMethod(Report report, MatchSchedule fixtures) {
    report
        .paragraph(
            "Head to head, a row's entrant plays alone among copies of a column's, for %d matches. A cell is how much less it loses than one more copy would; blue is a gain. These cells have no intervals, and small ones may be noise."
                .formatted(fixtures.duels))
        .paragraph(
            fixtures.programs.isEmpty()
                ? "The population evolves by replicator dynamics on that table, from equal shares."
                    + " It treats a player's opponents as all of one kind, so it only"
                    + " approximates mixed groups."
                : "A program that plays over the API has one seat and cannot be copied. Two"
                    + " programs meet in one group with built-in strategies, and their cell is"
                    + " the difference in their losses.");
  }

  private static String honestShare(double[][] among, double[] shares, int honest) {
    double share =
        IntStream.range(0, shares.length)
            .filter(own -> Arrays.equals(among[own], among[honest]))
            .mapToDouble(own -> shares[own])
            .sum();
    return Markup.brief(Math.round(1000 * share) / 10.0);
  }

  private static Markup heatMap(List<String> names, HeadToHead duels) {
    int count = names.size();
    double most =
        IntStream.range(0, count * count)
            .mapToDouble(cell -> Math.abs(duels.gain(cell / count, cell % count)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    List<Markup> parts = new ArrayList<>();
    for (int own = 0; own < count; own++) {
      int y = NAMES + own * CELL;
      parts.add(Svg.text(NAMES - 6, y + 22, "end", Svg.INK, names.get(own)));
      parts.add(
          Markup.of(
              "<text transform=\"translate(%s %s) rotate(-50)\">%s</text>",
              NAMES + own * CELL + 18, NAMES - 6, names.get(own)));
      for (int others = 0; others < count; others++) {
        double value = duels.gain(own, others);
        if (Double.isNaN(value)) {
          continue;
        }
        int x = NAMES + others * CELL;
        parts.add(
            Markup.of(
                "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\""
                    + " fill-opacity=\"%s\"/>",
                x,
                y,
                CELL - 1,
                CELL - 1,
                Svg.colour(value > 0 ? 0 : 3),
                most == 0 ? 0.0 : 0.65 * Math.sqrt(Math.abs(value) / most)));
        parts.add(
            Svg.text(
                x + CELL / 2.0,
                y + 22,
                "middle",
                Svg.INK,
                BigDecimal.valueOf(value)
                    .setScale(most < 1 ? 2 : most < 30 ? 1 : 0, RoundingMode.HALF_EVEN)));
      }
    }
    return Svg.image(
        "Head to head: a row's gain over a column",
        Math.max(480, NAMES + count * CELL + 50),
        NAMES + count * CELL + 12,
        parts.stream());
  }

  /** Honesty, and the others that end largest. */
  private static Markup evolution(List<String> names, double[][] shares, int honest) {
    List<Integer> shown =
        Stream.concat(
                Stream.of(honest),
                IntStream.range(0, names.size())
                    .boxed()
                    .sorted(
                        Comparator.comparingDouble(
                            own -> -shares[ReplicatorDynamics.GENERATIONS][own])))
            .distinct()
            .limit(LINES)
            .toList();
    LineChart chart =
        new LineChart("Share of the population, %: honesty and the leaders", "generation");
    shown.forEach(
        own ->
            chart.line(
                names.get(own),
                shown.indexOf(own),
                false,
                IntStream.rangeClosed(0, ReplicatorDynamics.GENERATIONS)
                    .filter(generation -> generation % 4 == 0)
                    .mapToObj(
                        generation ->
                            new LineChart.Point(generation, 100 * shares[generation][own]))
                    .toList()));
    return chart.draw(480);
  }
}
