package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;

/**
 * Supposes that the others will report as in one of the last few rounds, and seeks the least mean
 * loss.
 */
final class BestResponse implements Strategy {
  @Override
  public Interval report(Situation situation) {
    return Search.best(
        situation, Forecast.ofRecentRounds(situation, situation.payoff()), Forecast::meanLoss);
  }
}
