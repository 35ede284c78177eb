package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;

/** Slides its interval to twice its distance from the middle, or as far as the street allows. */
final class Exaggerate implements Strategy {
  @Override
  public Interval report(Situation situation) {
    Interval known = situation.known();
    Street street = situation.street();
    long width = known.width().millionths();
    long wanted = known.low().millionths() + known.midpoint().minus(street.middle()).millionths();
    long low = Math.max(0, Math.min(wanted, street.length().millionths() - width));
    return Interval.ofMillionths(low, low + width);
  }
}
