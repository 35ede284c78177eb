package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;

/** Menon and Larson's Algorithm 1, as published. */
final class EquispacedMedian extends VotingMechanism {
  @Override
  public String name() {
    return "equispaced-median";
  }

  @Override
  public String summary() {
    return "Each report votes for a grid point near its middle. The facility goes to the median"
        + " vote.";
  }

  @Override
  Ballot ballot(Setting setting) {
    return Ballot.equispaced(Tally.MEDIAN, Exact.ZERO, setting.street());
  }

  /** Lemma 5 and Theorem 6. The theorem needs a grid point at the end of the street. */
  @Override
  public Claims claims(Setting setting) {
    Street street = setting.street();
    Claims claims = Claims.NONE.andMinimaxDominant();
    long spacing = Halves.of(street.delta().dividedBy(2));
    if (spacing == 0 || Halves.of(street.end()) % spacing == 0) {
      return claims.andBound(Objective.AVERAGE, street.delta().times(3).dividedBy(4));
    }
    return claims.andWarning(
        ("Half of delta (%s) does not divide the length (%s), so the excess of equispaced-median"
                + " can pass its bound of 3/4 of delta. The bound holds for snapped-median at"
                + " every length.")
            .formatted(street.delta().dividedBy(2), street.length()));
  }
}
