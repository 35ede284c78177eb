package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;

/** A way to turn votes into a facility. */
public enum Tally {
  /** The median vote; the upper one of an even number. */
  MEDIAN,
  /** The mean of the votes. */
  MEAN,
  /** The median of the least vote, the middle of the street and the greatest vote. */
  PHANTOM_HALF;

  Exact facility(Street street, Sorted halves) {
    int count = halves.size();
    return switch (this) {
      case MEDIAN -> Halves.exact(halves.at(count / 2));
      case MEAN -> Halves.exact(halves.sumOfLowest(count)).dividedBy(count);
      case PHANTOM_HALF ->
          Halves.exact(
              Math.min(Math.max(Halves.of(street.end()) / 2, halves.at(0)), halves.at(count - 1)));
    };
  }
}
