package io.whereabouts.server.tournament;

import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.report.IntervalChart;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the matches under one mechanism show. */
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

  static final List<Column<Row>> COLUMNS =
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

  final Rulebook book;

  /** Best first. */
  final List<Row> rows;

  /** The mean loss of each side as the only one of its kind among copies of each other. */
  final double[][] among;

  Standings(Fixtures fixtures, Ledger ledger, int game) {
    book = fixtures.file.games().get(game);
    List<List<Match.Result>> results =
        IntStream.range(0, fixtures.sides.size())
            .mapToObj(
                side ->
                    IntStream.range(0, fixtures.file.matches())
                        .mapToObj(
                            match ->
                                ledger.get(fixtures.numberOf(game, Fixtures.FIELD, match), side))
                        .toList())
            .toList();
    List<Match.Result> honest = results.get(fixtures.honest);
    List<List<Match.Result>> entered = results.subList(0, fixtures.entrants);
    long seed = new Dice(ledger.seed, "resample", game, 0).next();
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
                  List<Match.Result> played = entered.get(own);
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
                      played.stream().mapToLong(Match.Result::timeouts).sum(),
                      played.stream().mapToLong(Match.Result::crashes).sum(),
                      played.stream().mapToLong(Match.Result::invalid).sum());
                })
            .toList();
    among =
        IntStream.range(0, fixtures.sides.size())
            .mapToObj(
                side ->
                    IntStream.range(0, fixtures.sides.size())
                        .mapToDouble(
                            others ->
                                IntStream.range(0, fixtures.duels)
                                    .mapToDouble(
                                        match ->
                                            ledger
                                                .get(fixtures.numberOf(game, others, match), side)
                                                .loss())
                                    .average()
                                    .orElseThrow())
                        .toArray())
            .toArray(double[][]::new);
  }

  private static Resampling resample(
      List<List<Match.Result>> entered,
      List<Match.Result> honest,
      long seed,
      ToDoubleBiFunction<Match.Result, Match.Result> value) {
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
