package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/** Menon and Larson's mechanism for maximum cost. */
final class EquispacedPhantomHalf extends VotingMechanism {
  @Override
  public String name() {
    return "equispaced-phantom-half";
  }

  @Override
  public String summary() {
    return "Each report votes for a grid point near its middle. The facility goes as near to the"
        + " middle of the street as it can while staying between the outermost votes.";
  }

  @Override
  Ballot ballot(Setting setting) {
    return Ballot.equispaced(Tally.PHANTOM_HALF, setting.street().middle(), setting.street());
  }

  /** Theorem 10. */
  @Override
  public Claims claims(Setting setting) {
    Exact length = setting.street().length();
    Exact delta = setting.street().delta();
    Claims claims = Claims.NONE.andMinimaxDominant();
    if (length.times(2).isBelow(delta.times(3))) {
      return claims.andWarning(
          ("delta (%s) is more than 2/3 of the length (%s), where equispaced-phantom-half has no"
                  + " proven bound on excess.")
              .formatted(delta, length));
    }
    return claims.andBound(Objective.MAXIMUM, length.times(2).plus(delta.times(3)).dividedBy(8));
  }
}
