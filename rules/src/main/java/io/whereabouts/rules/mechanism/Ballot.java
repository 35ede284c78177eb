package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * The voting of the built-in mechanisms whose votes are whole. {@code halves} gives a report's vote
 * in {@link Halves}.
 */
record Ballot(
    Tally tally, Optional<Grid> grid, ToLongFunction<Interval> halves, Optional<Exact> phantom)
    implements Voting {
  /** Each report votes for its midpoint. */
  static Ballot midpoints(Tally tally) {
    return new Ballot(tally, Optional.empty(), Halves::midpoint, Optional.empty());
  }

  /** Each report votes by Algorithm 1, on the grid of delta / 2 through {@code anchor}. */
  static Ballot equispaced(Tally tally, Exact anchor, Street street) {
    return Grid.halfDeltaThrough(anchor, street)
        .map(grid -> new Ballot(tally, Optional.of(grid), grid::equispacedVote, Optional.empty()))
        .orElseGet(() -> midpoints(tally));
  }

  /**
   * Each report votes for the grid point nearest to its midpoint, or with no grid for the midpoint.
   */
  static Ballot snapped(Tally tally, Optional<Grid> grid) {
    return grid.map(own -> new Ballot(tally, grid, own::snappedVote, Optional.empty()))
        .orElseGet(() -> midpoints(tally));
  }

  Ballot withPhantom(Exact place) {
    return new Ballot(tally, grid, halves, Optional.of(place));
  }

  @Override
  public Exact vote(Interval report) {
    return Halves.exact(halves.applyAsLong(report));
  }

  Exact facility(Street street, Sorted votes) {
    int count = votes.size();
    return switch (tally) {
      case MEDIAN, SPLIT_MEDIAN -> Halves.exact(votes.at(count / 2));
      case MEAN -> Halves.exact(votes.sumOfLowest(count)).dividedBy(count);
      case PHANTOM_HALF -> betweenOutermost(Halves.of(street.end()) / 2, votes);
      case PHANTOM -> betweenOutermost(2 * phantom.orElseThrow().millionths(), votes);
    };
  }

  private static Exact betweenOutermost(long place, Sorted votes) {
    return Halves.exact(Math.min(Math.max(place, votes.at(0)), votes.at(votes.size() - 1)));
  }
}
