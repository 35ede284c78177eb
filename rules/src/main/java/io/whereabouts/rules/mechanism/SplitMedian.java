package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A snapped median in which reports that share a pair of grid points abstain between the two. */
class SplitMedian implements Mechanism {
  /** What it is with no grid. */
  private static final Mechanism OF_POINTS = MidpointMechanism.MEDIAN;

  @Override
  public String name() {
    return "split-median";
  }

  @Override
  public String summary() {
    return "Each report votes for the grid point nearest to its midpoint, but reports that hold the"
        + " same two grid points, and no third, give half a vote to each. The facility goes"
        + " to the median.";
  }

  /** A place that the grid goes through. */
  Exact anchor(Setting setting) {
    return Exact.ZERO;
  }

  private Optional<Grid> grid(Setting setting) {
    return Grid.halfDeltaThrough(anchor(setting), setting.street());
  }

  @Override
  public final Exact place(Setting setting, List<Interval> reports) {
    return grid(setting)
        .map(grid -> Halves.exact(new HalfVotes(grid, reports).median()))
        .orElseGet(() -> OF_POINTS.place(setting, reports));
  }

  @Override
  public final Influence influence(Setting setting, List<Interval> reports) {
    Grid grid = grid(setting).orElse(null);
    if (grid == null) {
      return OF_POINTS.influence(setting, reports);
    }
    HalfVotes votes = new HalfVotes(grid, reports);
    Interval start = Interval.point(Location.ZERO);
    Interval end = Interval.point(setting.street().end());
    return report ->
        grid.between(
            Halves.exact(votes.medianWith(report, start)),
            Halves.exact(votes.medianWith(report, end)));
  }

  @Override
  public final Substitution substitution(Setting setting, List<Interval> reports) {
    Grid grid = grid(setting).orElse(null);
    if (grid == null) {
      return OF_POINTS.substitution(setting, reports);
    }
    HalfVotes votes = new HalfVotes(grid, reports);
    return (report, instead) -> Halves.exact(votes.medianWith(report, instead));
  }

  @Override
  public final Optional<Voting> voting(Setting setting) {
    return grid(setting).<Voting>map(Splitting::new).or(() -> OF_POINTS.voting(setting));
  }

  /** Two players are the worst case. */
  @Override
  public final Claims claims(Setting setting) {
    return claims(setting, 2);
  }

  /** Argued in docs/beyond.md. */
  @Override
  public final Claims claims(Setting setting, int players) {
    Exact half = setting.street().delta().dividedBy(2);
    return Claims.NONE
        .andMinimaxDominant()
        .andBound(Objective.AVERAGE, players % 2 == 1 ? half : half.plus(half.dividedBy(players)));
  }

  private record Splitting(Grid points) implements Voting {
    @Override
    public Exact vote(Interval report) {
      return Halves.exact(points.snappedVote(report));
    }

    @Override
    public Optional<Grid> grid() {
      return Optional.of(points);
    }

    @Override
    public Tally tally() {
      return Tally.SPLIT_MEDIAN;
    }

    @Override
    public Function<Interval, List<Exact>> votesAmong(List<Interval> reports) {
      return new HalfVotes(points, reports)::votesOf;
    }
  }
}
