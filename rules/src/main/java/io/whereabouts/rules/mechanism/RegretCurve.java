package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/** A group's max regret under one objective, as a function of where the facility goes. */
public interface RegretCurve {
  /** The greatest regret of this facility over all locations in the intervals (equation 3). */
  Exact at(Exact facility);

  /** The place with the least max regret. Where a stretch is optimal, its right end. */
  Exact minimaxLocation();

  /** The least max regret. */
  default Exact minimaxValue() {
    return at(minimaxLocation());
  }
}
