package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.Optional;

/** The working of a mechanism that takes each report for a point, its vote, and tallies those. */
public interface Voting {
  /** The point that a report is taken for. */
  Exact vote(Interval report);

  /** Where votes can fall, or nothing if they can fall anywhere. */
  Optional<Grid> grid();

  /** How the votes become the facility. */
  Tally tally();
}
