package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * The voting of the built-in mechanisms. {@code halves} gives a report's vote in {@link Halves}.
 */
record Ballot(Tally tally, Optional<Grid> grid, ToLongFunction<Interval> halves) implements Voting {

  /** Each report votes for its midpoint. */
  static Ballot midpoints(Tally tally) {
    return new Ballot(tally, Optional.empty(), Halves::midpoint);
  }

  /** Each report votes by Algorithm 1, on the grid of delta / 2 through {@code anchor}. */
  static Ballot equispaced(Tally tally, Exact anchor, Street street) {
    return Grid.through(anchor, street.delta().dividedBy(2), street)
        .map(grid -> new Ballot(tally, Optional.of(grid), grid::equispacedVote))
        .orElseGet(() -> midpoints(tally));
  }

  @Override
  public Exact vote(Interval report) {
    return Halves.exact(halves.applyAsLong(report));
  }
}
