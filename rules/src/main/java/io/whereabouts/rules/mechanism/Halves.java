package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/** Half-millionths: the unit in which every midpoint and grid point is a whole number. */
final class Halves {
  private static final Exact HALF = Exact.ofMillionths(1).dividedBy(2);

  private Halves() {}

  static long of(Location location) {
    return 2 * location.millionths();
  }

  static long of(Exact value) {
    return value.times(2).millionths();
  }

  static long midpoint(Interval interval) {
    return interval.low().millionths() + interval.high().millionths();
  }

  static Exact exact(long halves) {
    // Split so that the sum of two million votes does not overflow on the way.
    Exact whole = Exact.ofMillionths(halves >> 1);
    return (halves & 1) == 0 ? whole : whole.plus(HALF);
  }
}
