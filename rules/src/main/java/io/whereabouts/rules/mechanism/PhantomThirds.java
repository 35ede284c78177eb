package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;

/**
 * A lottery for maximum cost, whose fixed vote is a third of the way from one end of the street or
 * the other.
 */
final class PhantomThirds extends VotingMechanism {
  @Override
  public String name() {
    return "phantom-thirds";
  }

  @Override
  public String summary() {
    return "A secret draw picks a target, one third or two thirds of the way along the street. Each"
        + " report votes for the grid point nearest to its midpoint. The facility goes as"
        + " near to the target as it can while staying between the outermost votes.";
  }

  @Override
  public int draws(Setting setting) {
    return 2;
  }

  @Override
  Ballot ballot(Setting setting) {
    Street street = setting.street();
    Exact third = Exact.ofMillionths(street.end().millionths() / 3);
    Exact phantom = setting.draw() == 1 ? third : street.length().minus(third);
    return Ballot.snapped(Tally.PHANTOM, Grid.halfDeltaThrough(phantom, street))
        .withPhantom(phantom);
  }

  /** The bound rests on search: see docs/beyond.md. Its last millionth is for the rounded third. */
  @Override
  public Claims claims(Setting setting) {
    Exact length = setting.street().length();
    Exact delta = setting.street().delta();
    Claims claims = Claims.NONE.andMinimaxDominant();
    if (length.isBelow(delta.times(3))) {
      return claims.andWarning(
          "delta (%s) is more than 1/3 of the length (%s), where no bound on excess is claimed for phantom-thirds."
              .formatted(delta, length));
    }
    return claims.andMeanBound(
        Objective.MAXIMUM,
        length.times(4).plus(delta.times(9)).dividedBy(24).plus(Exact.ofMillionths(1)));
  }
}
