package io.whereabouts.tournament.standings;

import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchSchedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The entrants' ranks and mean losses under one mechanism, or over all of them. */
public final class Standings {
  /**
   * One entrant's row.
   *
   * @param rank by mean loss; equal means share one
   * @param best with {@code worst}, the ranks that the data cannot rule out
   * @param inseparable the entrants that it cannot be told from
   */
  public record Row(
      String mechanism,
      String entrant,
      int rank,
      int best,
      int worst,
      List<String> inseparable,
      IntervalChart.Estimate loss,
      IntervalChart.Estimate gain,
      IntervalChart.Estimate harm,
      long timeouts,
      long crashes,
      long invalid) {}

  public static final List<Column<Row>> COLUMNS =
      List.of(
          Column.text("mechanism", "", Row::mechanism),
          Column.text("entrant", "", Row::entrant),
          number("rank", Row::rank),
          number("mean_loss", row -> row.loss.value()),
          number("ci_low", row -> row.loss.low()),
          number("ci_high", row -> row.loss.high()),
          number("timeouts", row -> (double) row.timeouts),
          number("crashes", row -> (double) row.crashes),
          number("invalid_reports", row -> (double) row.invalid),
          number("rank_best", Row::best),
          number("rank_worst", Row::worst),
          Column.text("not_separated_from", "", row -> String.join(" ", row.inseparable)),
          number("gain_over_honesty", row -> row.gain.value()),
          number("cost_to_group", row -> row.harm.value()));

  /** The mechanism's name, or {@link TournamentFile#OVERALL}. */
  public final String name;

  /** How many matches the rows are from. */
  public final int matches;

  /** Best first. Empty with fewer than two matches. */
  public final List<Row> rows;

  /** Under the mechanism with this index in the file. */
  public static Standings under(MatchSchedule fixtures, MatchLog matchLog, int game) {
    return new Standings(
        fixtures.file.games().get(game).block().getMechanism(),
        fixtures,
        new RankedResults(fixtures, matchLog, List.of(game)),
        new Dice(matchLog.header.getSeed(), "resample", game, 0).next());
  }

  /** By the mean loss over all the mechanisms, if the file asks for that. */
  public static Optional<Standings> overall(MatchSchedule fixtures, MatchLog matchLog) {
    List<Integer> games = IntStream.range(0, fixtures.file.games().size()).boxed().toList();
    return fixtures.file.overall()
        ? Optional.of(
            new Standings(
                TournamentFile.OVERALL,
                fixtures,
                new RankedResults(fixtures, matchLog, games),
                new Dice(matchLog.header.getSeed(), "resample overall", 0, 0).next()))
        : Optional.empty();
  }

  private Standings(String name, MatchSchedule fixtures, RankedResults results, long seed) {
    this.name = name;
    matches = results.matches();
    if (matches < 2) {
      rows = List.of();
      return;
    }
    Resampling loss = new Resampling(results.losses(), seed);
    Resampling gain = new Resampling(results.gains(), seed);
    Resampling harm = new Resampling(results.harms(), seed);
    List<Integer> order =
        IntStream.range(0, fixtures.entrants)
            .boxed()
            .sorted(Comparator.comparingDouble(loss::mean))
            .toList();
    double length = fixtures.file.games().get(0).setting().street().length().toDouble();
    rows =
        order.stream()
            .map(
                own -> {
                  String entrant = fixtures.sides.get(own).name();
                  return new Row(
                      name,
                      entrant,
                      1
                          + (int)
                              order.stream()
                                  .filter(other -> loss.mean(other) < loss.mean(own) - 1e-9)
                                  .count(),
                      1
                          + (int)
                              order.stream()
                                  .filter(other -> loss.isSurelyBelow(other, own))
                                  .count(),
                      order.size()
                          - (int)
                              order.stream()
                                  .filter(other -> loss.isSurelyBelow(own, other))
                                  .count(),
                      order.stream()
                          .filter(
                              other ->
                                  !other.equals(own)
                                      && !loss.isSurelyBelow(own, other)
                                      && !loss.isSurelyBelow(other, own))
                          .map(other -> fixtures.sides.get(other).name())
                          .toList(),
                      new IntervalChart.Estimate(
                          entrant,
                          loss.mean(own),
                          Math.max(0, loss.low(own)),
                          Math.min(length, loss.high(own))),
                      estimate(entrant, gain, own),
                      estimate(entrant, harm, own),
                      results.total(own, MatchLog.Result::timeouts),
                      results.total(own, MatchLog.Result::crashes),
                      results.total(own, MatchLog.Result::invalid));
                })
            .toList();
  }

  private static IntervalChart.Estimate estimate(String name, Resampling of, int entrant) {
    return new IntervalChart.Estimate(name, of.mean(entrant), of.low(entrant), of.high(entrant));
  }

  private static Column<Row> number(String name, ToDoubleFunction<Row> value) {
    return Column.number(
        name,
        "",
        row ->
            BigDecimal.valueOf(value.applyAsDouble(row))
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString());
  }
}
