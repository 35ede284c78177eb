package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/** Hides its uncertainty: reports the middle of its interval, rounded down to six places. */
final class Midpoint implements Strategy {
  @Override
  public Interval report(Situation situation) {
    return Interval.point(new Location(situation.known().midpoint().millionths()));
  }
}
