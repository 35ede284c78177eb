package io.whereabouts.bots.strategy;

import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Believes that the others are honest and, unless it is shown their intervals, anywhere on the
 * street alike. It seeks the least expected distance.
 */
final class Bayesian implements Strategy {
  @Override
  public Interval report(Situation situation) {
    RandomGenerator random = situation.newRandom();
    long width = situation.street().delta().millionths();
    long room = situation.street().length().millionths() - width;
    Supplier<Optional<Interval>> honest =
        () ->
            Optional.of(random.nextLong(room + 1))
                .map(low -> Interval.ofMillionths(low, low + width));
    return Search.best(
        situation,
        Forecast.ofHonestOthers(situation, Payoff.COST)
            .or(() -> Forecast.ofDraws(situation, Payoff.COST, honest)),
        Forecast::meanLoss);
  }
}
