package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Exponential weights from its own regret alone. It needs neither the mechanism nor the others'
 * reports.
 */
final class Exp3 extends Learner {
  private static final double RATE = 4;
  private static final double EXPLORATION = 0.1;

  @Override
  void learn(PastRound past, List<Interval> advice, double[] losses) {
    double[] odds = odds(losses);
    // Experts who gave the same advice were all followed, so their chances add up.
    int[] followed =
        IntStream.range(0, losses.length)
            .filter(expert -> advice.get(expert).equals(past.own().report()))
            .toArray();
    double chance = Arrays.stream(followed).mapToDouble(expert -> odds[expert]).sum();
    for (int expert : followed) {
      losses[expert] += RATE * share(past.score().regret(), past) / chance;
    }
  }

  @Override
  double[] odds(double[] losses) {
    return Arrays.stream(Odds.byLoss(losses))
        .map(chance -> (1 - EXPLORATION) * chance + EXPLORATION / losses.length)
        .toArray();
  }
}
