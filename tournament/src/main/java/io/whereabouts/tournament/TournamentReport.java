package io.whereabouts.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tables.report.LineChart;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Report;
import io.whereabouts.tables.report.Svg;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.standings.HeadToHead;
import io.whereabouts.tournament.standings.ReplicatorDynamics;
import io.whereabouts.tournament.standings.Standings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a tournament's report as a web page. */
final class TournamentReport {
  private static final int FEW_MATCHES = 30;
  private static final int LINES = 5;
  private static final int CELL = 36;
  private static final int NAMES = 125;

  private TournamentReport() {}

  static Report of(MatchSchedule fixtures, MatchLog matchLog, List<Standings> games) {
    String seed = matchLog.header.getSeed();
    TournamentFile file = fixtures.file;
    Block block = file.games().get(0).block();
    Street street = file.games().get(0).setting().street();
    List<String> names = fixtures.sides.stream().map(Entrant::name).toList();
    Report report =
        new Report(file.title())
            .paragraph(
                "Each entrant played %d matches of %d rounds under each mechanism, in groups of %d, with length %s and δ = %s. The loss is %s, and less is better. Every player is a bot."
                    .formatted(
                        file.matches(),
                        block.getRounds(),
                        block.getGroupSize(),
                        street.length(),
                        street.delta(),
                        block.getPayoff().replace('_', ' ')))
            .paragraph(
                "All entrants met the same deals and opponents, so they are compared match by"
                    + " match. Two whose intervals overlap may therefore still be told apart. Trust"
                    + " the range of ranks: it allows for every comparison in its table at once, at"
                    + " 95%.");
    if (file.matches() < FEW_MATCHES) {
      report.warning(
          "With fewer than "
              + FEW_MATCHES
              + " matches the intervals are rough. Play more before you announce a winner.");
    }
    int again = IntStream.range(0, fixtures.count()).map(matchLog::interruptions).sum();
    if (again > 0) {
      report.warning(
          "Interruptions: "
              + again
              + ". Each time, the matches under way were void, and were played again on fresh"
              + " deals.");
    }
    for (Standings game : games) {
      HeadToHead duels = new HeadToHead(fixtures, matchLog, games.indexOf(game));
      double[][] among = duels.among();
      double[][] shares = ReplicatorDynamics.shares(among);
      int honest = duels.copied.indexOf(fixtures.honest);
      report
          .section(game.book.block().getMechanism())
          .table(
              List.of(
                  "Rank",
                  "Could be",
                  "Entrant",
                  "Mean loss",
                  "95% interval",
                  "Timeouts",
                  "Crashes",
                  "Invalid"),
              game.rows.stream()
                  .map(
                      row ->
                          List.of(
                              row.rank(),
                              row.best() == row.worst()
                                  ? "" + row.best()
                                  : row.best() + " to " + row.worst(),
                              row.entrant(),
                              row.loss().value(),
                              Markup.brief(row.loss().low())
                                  + " to "
                                  + Markup.brief(row.loss().high()),
                              row.timeouts(),
                              row.crashes(),
                              row.invalid())))
          .charts(
              3,
              Stream.of(
                  chart("Mean loss", game, Standings.Row::loss),
                  chart("Gain over honesty in the same seat", game, Standings.Row::gain),
                  chart("What that adds to the group's mean distance", game, Standings.Row::harm)))
          .charts(
              2,
              Stream.of(
                  heatMap(names, duels),
                  evolution(duels.copied.stream().map(names::get).toList(), shares, honest)))
          .paragraph(
              "Honesty, with any strategy that always had the same result, starts with %s%% of the population and ends with %s%%."
                  .formatted(
                      honestShare(among, shares[0], honest),
                      honestShare(among, shares[ReplicatorDynamics.GENERATIONS], honest)));
    }
    return report
        .section("Method")
        .paragraph(
            "Intervals come from resampling whole matches. A timeout, crash or invalid report loses"
                + " the length of the street for that round.")
        .paragraph(
            "Head to head, a row's entrant plays alone among copies of a column's, for %d matches. A cell is how much less it loses than one more copy would; blue is a gain. These cells have no intervals, and small ones may be noise."
                .formatted(fixtures.duels))
        .paragraph(
            "A program that plays over the API has one seat and cannot be copied. Two programs meet"
                + " in one group with the field, and their cell is the difference in their losses."
                + " Programs take no part in the population.")
        .paragraph(
            "The population evolves by replicator dynamics on that table, from equal shares. It"
                + " treats a player's opponents as all of one kind, so it only approximates mixed"
                + " groups.")
        .paragraph(
            "The seed was "
                + seed
                + ". Its SHA-256, given at the start, is "
                + Tournament.hash(seed.getBytes(UTF_8))
                + ".");
  }

  private static String honestShare(double[][] among, double[] shares, int honest) {
    double share =
        IntStream.range(0, shares.length)
            .filter(own -> Arrays.equals(among[own], among[honest]))
            .mapToDouble(own -> shares[own])
            .sum();
    return Markup.brief(Math.round(1000 * share) / 10.0);
  }

  private static Markup chart(
      String title, Standings game, Function<Standings.Row, IntervalChart.Estimate> of) {
    return IntervalChart.draw(title, game.rows.stream().map(of).toList());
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
