package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/** The paper's mechanism for maximum cost, with snapped votes in place of Algorithm 1's. */
final class SnappedPhantomHalf extends VotingMechanism {
  @Override
  public String name() {
    return "snapped-phantom-half";
  }

  @Override
  public String summary() {
    return "Each report votes for the grid point nearest to its midpoint. The facility goes as near"
        + " to the middle of the street as it can while staying between the outermost"
        + " votes.";
  }

  @Override
  Ballot ballot(Setting setting) {
    return Ballot.snapped(
        Tally.PHANTOM_HALF, Grid.halfDeltaThrough(setting.street().middle(), setting.street()));
  }

  /** The bound rests on search: see docs/beyond.md. */
  @Override
  public Claims claims(Setting setting) {
    Exact delta = setting.street().delta();
    return Claims.NONE
        .andMinimaxDominant()
        .andBound(
            Objective.MAXIMUM,
            setting.street().length().times(2).plus(delta).dividedBy(8).max(delta.dividedBy(2)));
  }
}
