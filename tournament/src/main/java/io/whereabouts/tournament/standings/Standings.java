package io.whereabouts.tournament.standings;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchSchedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The entrants' ranks and mean losses under one mechanism. */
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

  public final BlockRules book;

  /** How many matches the rows are from. */
  public final int matches;

  /** Best first. Empty with fewer than two matches. */
  public final List<Row> rows;

  public Standings(MatchSchedule fixtures, MatchLog matchLog, int game) {
    book = fixtures.file.games().get(game);
    List<Integer> done =
        IntStream.range(0, fixtures.file.matches())
            .map(
                match ->
                    fixtures.numberOf(new MatchSchedule.Fixture(game, MatchSchedule.FIELD, match)))
            .filter(matchLog::has)
            .boxed()
            .toList();
    matches = done.size();
    if (matches < 2) {
      rows = List.of();
      return;
    }
    List<List<MatchLog.Result>> results =
        IntStream.range(0, fixtures.sides.size())
            .mapToObj(side -> done.stream().map(fixture -> matchLog.get(fixture, side)).toList())
            .toList();
    List<MatchLog.Result> honest = results.get(fixtures.honest);
    List<List<MatchLog.Result>> entered = results.subList(0, fixtures.entrants);
    long seed = new Dice(matchLog.header.getSeed(), "resample", game, 0).next();
    Resampling loss = resample(entered, honest, seed, (own, truth) -> own.loss());
    Resampling gain = resample(entered, honest, seed, (own, truth) -> truth.loss() - own.loss());
    Resampling harm =
        resample(entered, honest, seed, (own, truth) -> own.groupCost() - truth.groupCost());
    List<Integer> order =
        IntStream.range(0, fixtures.entrants)
            .boxed()
            .sorted(Comparator.comparingDouble(loss::mean))
            .toList();
    double length = book.setting().street().length().toDouble();
    rows =
        order.stream()
            .map(
                own -> {
                  String name = fixtures.sides.get(own).name();
                  List<MatchLog.Result> played = entered.get(own);
                  return new Row(
                      book.block().getMechanism(),
                      name,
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
                          name,
                          loss.mean(own),
                          Math.max(0, loss.low(own)),
                          Math.min(length, loss.high(own))),
                      estimate(name, gain, own),
                      estimate(name, harm, own),
                      played.stream().mapToLong(MatchLog.Result::timeouts).sum(),
                      played.stream().mapToLong(MatchLog.Result::crashes).sum(),
                      played.stream().mapToLong(MatchLog.Result::invalid).sum());
                })
            .toList();
  }

  private static Resampling resample(
      List<List<MatchLog.Result>> entered,
      List<MatchLog.Result> honest,
      long seed,
      ToDoubleBiFunction<MatchLog.Result, MatchLog.Result> value) {
    return new Resampling(
        entered.stream()
            .map(
                own ->
                    IntStream.range(0, own.size())
                        .mapToDouble(
                            match -> value.applyAsDouble(own.get(match), honest.get(match)))
                        .toArray())
            .toArray(double[][]::new),
        seed);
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
