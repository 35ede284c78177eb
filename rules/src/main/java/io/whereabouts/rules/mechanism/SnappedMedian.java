package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import java.util.List;

/** A simpler relative of Algorithm 1, whose bound holds for every length of street. */
final class SnappedMedian extends VotingMechanism {
  private static final String SPACING = "spacing";

  @Override
  public String name() {
    return "snapped-median";
  }

  @Override
  public String summary() {
    return "Each report votes for the grid point nearest to its midpoint. The facility goes to the"
        + " median vote.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(SPACING, "The distance between grid points; half of delta by default."));
  }

  @Override
  public void check(Setting setting) {
    Exact spacing = spacing(setting);
    Exact length = setting.street().length();
    if (spacing.equals(usualSpacing(setting))) {
      return;
    }
    if (!Exact.ZERO.isBelow(spacing)
        || length.isBelow(spacing)
        || !Halves.exact(Halves.of(spacing)).equals(spacing)) {
      throw new IllegalArgumentException(
          "spacing (%s) is out of range. Use a spacing above 0 and up to %s, to 6 decimal places."
              .formatted(spacing, length));
    }
  }

  @Override
  Ballot ballot(Setting setting) {
    return Ballot.snapped(
        Tally.MEDIAN, Grid.through(Exact.ZERO, spacing(setting), setting.street()));
  }

  @Override
  public Claims claims(Setting setting) {
    if (!spacing(setting).equals(usualSpacing(setting))) {
      return Claims.NONE.andWarning(
          ("spacing (%s) is not half of delta (%s), so snapped-median guarantees neither that"
                  + " honesty is best nor a bound on excess.")
              .formatted(spacing(setting), usualSpacing(setting)));
    }
    Exact bound = setting.street().delta().times(3).dividedBy(4);
    return Claims.NONE.andMinimaxDominant().andBound(Objective.AVERAGE, bound);
  }

  private static Exact spacing(Setting setting) {
    return setting.parameter(SPACING).orElseGet(() -> usualSpacing(setting));
  }

  private static Exact usualSpacing(Setting setting) {
    return setting.street().delta().dividedBy(2);
  }
}
