package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;

/** Reports the nearer end of the street. */
final class Extreme implements Strategy {
  @Override
  public Interval report(Situation situation) {
    Street street = situation.street();
    return Interval.point(
        situation.known().midpoint().isBelow(street.middle()) ? Location.ZERO : street.end());
  }
}
