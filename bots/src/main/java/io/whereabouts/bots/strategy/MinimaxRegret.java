package io.whereabouts.bots.strategy;

import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;

/**
 * Seeks the least regret in the worst case: over its known interval, and over the last few rounds'
 * reports.
 */
final class MinimaxRegret implements Strategy {
  @Override
  public Interval report(Situation situation) {
    return Search.best(
        situation, Forecast.ofRecentRounds(situation, Payoff.MAX_REGRET), Forecast::worstLoss);
  }
}
