package io.whereabouts.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Report;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.standings.HeadToHead;
import io.whereabouts.tournament.standings.Standings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a tournament's report as a web page. */
final class TournamentReport {
  private static final int FEW_MATCHES = 30;

  private TournamentReport() {}

  static Report of(
      MatchSchedule fixtures,
      MatchLog matchLog,
      List<Standings> games,
      Optional<Standings> overall) {
    Report report = introduction(fixtures, matchLog);
    overall.ifPresent(
        table ->
            addStandings(
                report
                    .section("Overall")
                    .paragraph(
                        "By the mean loss over all the mechanisms. One under which losses differ"
                            + " more counts for more."),
                table));
    for (int game = 0; game < games.size(); game++) {
      addStandings(report.section(games.get(game).name), games.get(game));
      if (fixtures.duels > 0) {
        HeadToHeadReport.addCharts(report, fixtures, new HeadToHead(fixtures, matchLog, game));
      }
    }
    report
        .section("Method")
        .paragraph(
            "Intervals come from resampling whole matches. A timeout, crash or invalid report loses"
                + " the length of the street for that round.");
    if (fixtures.file.field().isEntrants()) {
      report.paragraph(
          "A match is resampled with the results of everyone in it, since they depend on each"
              + " other. The gain over honesty is measured round by round, with the others' reports"
              + " as they were.");
    }
    if (fixtures.duels > 0) {
      HeadToHeadReport.addMethod(report, fixtures);
    }
    String seed = matchLog.header.getSeed();
    return report.paragraph(
        "The seed was "
            + seed
            + ". Its SHA-256, given at the start, is "
            + Tournament.hash(seed.getBytes(UTF_8))
            + ".");
  }

  private static Report introduction(MatchSchedule fixtures, MatchLog matchLog) {
    TournamentFile file = fixtures.file;
    BlockRules book = file.games().get(0);
    Block block = book.block();
    Street street = book.setting().street();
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
                            block.getPayoff().replace('_', ' '))
                    + book.drift()
                        .map(
                            drift ->
                                " Known intervals moved at most "
                                    + drift.most()
                                    + " from round to round.")
                        .orElse("")
                    + (block.getShowsIntervals()
                        ? " Players saw the known intervals of their group."
                        : ""))
            .paragraph(
                fixtures.describeField()
                    + (file.field().isEntrants()
                        ? " Each had every seat equally often, and met every other about equally"
                            + " often. Every match had deals of its own."
                        : " All entrants met the same deals and opponents, so they are compared"
                            + " match by match.")
                    + " Do not judge by whether two intervals overlap. Trust the range of ranks: it"
                    + " allows for every comparison in its table at once, at 95%.");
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
    return report;
  }

  private static void addStandings(Report report, Standings game) {
    report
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
                chart("What that adds to the group's mean distance", game, Standings.Row::harm)));
  }

  private static Markup chart(
      String title, Standings game, Function<Standings.Row, IntervalChart.Estimate> of) {
    return IntervalChart.draw(title, game.rows.stream().map(of).toList());
  }
}
