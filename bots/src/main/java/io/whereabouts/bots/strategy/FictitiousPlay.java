package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Supposes that each other player draws afresh from all the reports seen so far, and seeks the
 * least mean loss.
 */
final class FictitiousPlay implements Strategy {
  @Override
  public Interval report(Situation situation) {
    RandomGenerator random = situation.newRandom();
    List<PastRound> history = situation.history();
    Supplier<Optional<Interval>> seen =
        () ->
            history.isEmpty()
                ? Optional.empty()
                : Optional.of(history.get(random.nextInt(history.size())))
                    .filter(
                        past ->
                            past.setting().street().equals(situation.street())
                                && !past.otherReports().isEmpty())
                    .map(
                        past ->
                            past.otherReports().get(random.nextInt(past.otherReports().size())));
    return Search.best(
        situation, Forecast.ofDraws(situation, situation.payoff(), seen), Forecast::meanLoss);
  }
}
