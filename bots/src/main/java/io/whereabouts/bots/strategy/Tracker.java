package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Works out where each opponent is now, expects it to report as players near that place did lately,
 * and seeks the least mean loss against that.
 */
final class Tracker implements Strategy {
  @Override
  public Interval report(Situation situation) {
    RandomGenerator random = situation.newRandom();
    OpponentModel model = new OpponentModel(situation);
    return Search.best(
        situation,
        Forecast.ofGroupDraws(
            situation,
            situation.payoff(),
            () ->
                places(situation, random).stream()
                    .map(place -> model.drawReport(place, random))
                    .toList()),
        Forecast::meanLoss);
  }

  /** In millionths: as shown, or else as drift leaves them, or else anywhere. */
  private static List<Long> places(Situation situation, RandomGenerator random) {
    if (!situation.othersKnown().isEmpty()) {
      return situation.othersKnown().stream().map(known -> known.midpoint().millionths()).toList();
    }
    long length = situation.street().length().millionths();
    List<PastRound> history = situation.history();
    if (situation.drift().isPresent() && !history.isEmpty()) {
      PastRound last = history.get(history.size() - 1);
      List<Location> before = last.otherLocations();
      long drift = situation.drift().orElseThrow().millionths();
      if (last.setting().street().equals(situation.street()) && !before.isEmpty()) {
        return Forecast.thinned(before).stream()
            .map(location -> location.millionths() + random.nextLong(-drift, drift + 1))
            .map(place -> Math.max(0, Math.min(place, length)))
            .toList();
      }
    }
    return random
        .longs(Math.min(Forecast.MOST_OTHERS, situation.groupSize() - 1), 0, length + 1)
        .boxed()
        .toList();
  }
}
