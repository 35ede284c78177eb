package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The working of a mechanism that takes each report for a point, its vote, and tallies those. */
public interface Voting {
  /** The point that a report is taken for, unless it is split. */
  Exact vote(Interval report);

  /** Where votes can fall, or nothing if they can fall anywhere. */
  Optional<Grid> grid();

  /** How the votes become the facility. */
  Tally tally();

  /** The fixed vote of {@link Tally#PHANTOM}. */
  default Optional<Exact> phantom() {
    return Optional.empty();
  }

  /**
   * Where the vote of each of these reports goes: to one place, or in halves to two, the left one
   * first.
   */
  default Function<Interval, List<Exact>> votesAmong(List<Interval> reports) {
    return report -> List.of(vote(report));
  }
}
