package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.List;
import java.util.Optional;

/** A mechanism that is wholly described by its {@link Ballot}. */
abstract class VotingMechanism implements Mechanism {
  abstract Ballot ballot(Setting setting);

  @Override
  public final Optional<Voting> voting(Setting setting) {
    return Optional.of(ballot(setting));
  }

  @Override
  public final Exact place(Setting setting, List<Interval> reports) {
    Ballot ballot = ballot(setting);
    return ballot.facility(setting.street(), Sorted.of(reports, ballot.halves()));
  }

  /** Every tally rises with each vote, so the two ends of the street bound what a player can do. */
  @Override
  public final Influence influence(Setting setting, List<Interval> reports) {
    Street street = setting.street();
    Ballot ballot = ballot(setting);
    Sorted votes = Sorted.of(reports, ballot.halves());
    long leftmost = ballot.halves().applyAsLong(Interval.point(Location.ZERO));
    long rightmost = ballot.halves().applyAsLong(Interval.point(street.end()));
    Grid grid = ballot.grid().orElse(null);
    return report -> {
      long own =
          report == Influence.SILENT
              ? Sorted.NONE
              : ballot.halves().applyAsLong(reports.get(report));
      Exact lowest = ballot.facility(street, votes.swap(own, leftmost));
      Exact highest = ballot.facility(street, votes.swap(own, rightmost));
      return grid == null ? Reach.between(lowest, highest) : grid.between(lowest, highest);
    };
  }

  @Override
  public final Substitution substitution(Setting setting, List<Interval> reports) {
    Ballot ballot = ballot(setting);
    Sorted votes = Sorted.of(reports, ballot.halves());
    return (report, instead) ->
        ballot.facility(
            setting.street(),
            votes.swap(
                report == Influence.SILENT
                    ? Sorted.NONE
                    : ballot.halves().applyAsLong(reports.get(report)),
                ballot.halves().applyAsLong(instead)));
  }
}
