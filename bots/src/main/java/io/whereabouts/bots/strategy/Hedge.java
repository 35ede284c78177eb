package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import java.util.List;

/**
 * Exponential weights with full information: each expert is charged the distance that it would have
 * cost.
 */
final class Hedge extends Learner {
  /**
   * Experts' costs differ by hundredths of the street, so the textbook rate would take thousands of
   * rounds.
   */
  private static final double RATE = 20;

  @Override
  void learn(PastRound past, List<Interval> advice, double[] losses) {
    past.mechanism()
        .ifPresent(
            mechanism -> {
              List<Interval> reports = Forecast.withOthers(past.own().known(), past.otherReports());
              for (int expert = 0; expert < losses.length; expert++) {
                reports.set(0, advice.get(expert));
                losses[expert] +=
                    RATE
                        * share(
                            mechanism
                                .place(past.setting(), reports)
                                .distanceTo(past.own().location().exact()),
                            past);
              }
            });
  }

  @Override
  double[] odds(double[] losses) {
    return Odds.byLoss(losses);
  }
}
