package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/** Max regret for maximum cost (Lemma 13 and Proposition 14). */
record MaximumRegret(Ends ends) implements RegretCurve {
  @Override
  public Exact at(Exact facility) {
    return centre(ends.highs()).minus(facility).max(facility.minus(centre(ends.lows())));
  }

  @Override
  public Exact minimaxLocation() {
    return centre(ends.lows()).plus(centre(ends.highs())).dividedBy(2);
  }

  private static Exact centre(Sorted places) {
    return Halves.exact(places.at(0) + places.at(places.size() - 1));
  }
}
