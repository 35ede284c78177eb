package io.whereabouts.tournament.standings;

import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchLog.Result;
import io.whereabouts.tournament.match.MatchSchedule;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The results that one table is made from: those of the ranked fixtures that have been played under
 * each of its mechanisms.
 */
final class RankedResults {
  private final MatchSchedule fixtures;
  private final MatchLog matchLog;

  /** The fixtures' numbers, by their place in the schedule and then by mechanism. */
  private final List<int[]> done;

  RankedResults(MatchSchedule fixtures, MatchLog matchLog, List<Integer> games) {
    this.fixtures = fixtures;
    this.matchLog = matchLog;
    done =
        IntStream.range(0, fixtures.ranked)
            .mapToObj(
                match ->
                    games.stream()
                        .map(game -> new MatchSchedule.Fixture(game, MatchSchedule.FIELD, match))
                        .mapToInt(fixtures::numberOf)
                        .toArray())
            .filter(numbers -> Arrays.stream(numbers).allMatch(matchLog::has))
            .toList();
  }

  /** The fewest matches that any entrant has played. */
  int matches() {
    return Arrays.stream(losses())
        .mapToInt(own -> (int) Arrays.stream(own).filter(Double::isFinite).count())
        .min()
        .orElse(0);
  }

  /** By entrant and then fixture, as the mean over the mechanisms. NaN where it did not play. */
  double[][] losses() {
    return table((own, honest) -> own.loss());
  }

  /** The same, of how much less it lost than honesty would have. */
  double[][] gains() {
    return table(
        (own, honest) ->
            (fixtures.file.field().isEntrants() ? own.honestLoss() : honest.loss()) - own.loss());
  }

  /** The same, of how much it added to the group's mean distance. */
  double[][] harms() {
    return table(
        (own, honest) ->
            own.groupCost()
                - (fixtures.file.field().isEntrants()
                    ? own.honestGroupCost()
                    : honest.groupCost()));
  }

  long total(int entrant, ToLongFunction<Result> count) {
    return done.stream()
        .flatMapToInt(Arrays::stream)
        .mapToLong(fixture -> count.applyAsLong(matchLog.get(fixture, entrant)))
        .sum();
  }

  private double[][] table(ToDoubleBiFunction<Result, Result> ofOwnAndTruthful) {
    double[][] table = new double[fixtures.entrants][done.size()];
    for (int entrant = 0; entrant < table.length; entrant++) {
      for (int at = 0; at < done.size(); at++) {
        for (int fixture : done.get(at)) {
          Result own = matchLog.get(fixture, entrant);
          table[entrant][at] +=
              Double.isNaN(own.loss())
                  ? Double.NaN
                  : ofOwnAndTruthful.applyAsDouble(own, matchLog.get(fixture, fixtures.honest))
                      / done.get(at).length;
        }
      }
    }
    return table;
  }
}
