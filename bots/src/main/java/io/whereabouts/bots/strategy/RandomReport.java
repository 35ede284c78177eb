package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.random.RandomGenerator;

/** Draws a width and then a place, both in whole steps so that people can read the report. */
final class RandomReport implements Strategy {
  @Override
  public Interval report(Situation situation) {
    RandomGenerator random = situation.newRandom();
    Street street = situation.street();
    long step = Math.max(1, situation.step().millionths());
    long width = step * random.nextLong(street.delta().millionths() / step + 1);
    long low = step * random.nextLong((street.length().millionths() - width) / step + 1);
    return Interval.ofMillionths(low, low + width);
  }
}
