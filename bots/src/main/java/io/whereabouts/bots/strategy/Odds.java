package io.whereabouts.bots.strategy;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Chances that fall off exponentially with loss. StrictMath keeps them the same on every machine.
 */
final class Odds {
  private Odds() {}

  static double[] byLoss(double[] losses) {
    double least = Arrays.stream(losses).min().orElseThrow();
    double[] weights = Arrays.stream(losses).map(loss -> StrictMath.exp(least - loss)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  static int draw(double[] odds, RandomGenerator random) {
    double left = random.nextDouble();
    int index = 0;
    while (index < odds.length - 1 && left >= odds[index]) {
      left -= odds[index++];
    }
    return index;
  }
}
