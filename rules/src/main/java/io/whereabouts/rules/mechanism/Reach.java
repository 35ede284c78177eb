package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;

/** The facilities that one player's possible reports lead to. */
@FunctionalInterface
public interface Reach {
  /** The one nearest to a place. */
  Exact nearestTo(Location location);

  /** Every place from one to another. */
  static Reach between(Exact lowest, Exact highest) {
    return location -> location.exact().max(lowest).min(highest);
  }
}
