package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Optional;

/** Equally spaced places on a street. Inside this package they are counted in {@link Halves}. */
public final class Grid {
  private final long first;
  private final long spacing;
  private final long last;

  private Grid(long first, long spacing, long end) {
    this.first = first;
    this.spacing = spacing;
    this.last = end - (end - first) % spacing;
  }

  /** The grid that has a point at {@code anchor}. A spacing of 0 means no grid. */
  static Optional<Grid> through(Exact anchor, Exact spacing, Street street) {
    long step = Halves.of(spacing);
    return step == 0
        ? Optional.empty()
        : Optional.of(new Grid(Halves.of(anchor) % step, step, Halves.of(street.end())));
  }

  /** The same with the usual spacing. */
  static Optional<Grid> halfDeltaThrough(Exact anchor, Street street) {
    return through(anchor, street.delta().dividedBy(2), street);
  }

  /** The leftmost point. */
  public Exact first() {
    return Halves.exact(first);
  }

  /** The distance between neighbouring points. */
  public Exact spacing() {
    return Halves.exact(spacing);
  }

  /** The nearest point, ties going left. */
  long nearest(long place) {
    long inside = Math.max(first, Math.min(last, place));
    long past = (inside - first) % spacing;
    return inside - past + (2 * past > spacing ? spacing : 0);
  }

  /** The points from one of them to another. */
  Reach between(Exact lowest, Exact highest) {
    // In a large group hardly anybody can move the facility.
    return lowest.equals(highest)
        ? place -> lowest
        : place -> Halves.exact(nearest(Halves.of(place))).max(lowest).min(highest);
  }

  /** The point nearest to the report's midpoint. */
  long snappedVote(Interval report) {
    return nearest(Halves.midpoint(report));
  }

  /**
   * The left of the points in a report that holds exactly two, and otherwise {@link Sorted#NONE}.
   */
  long pairIn(Interval report) {
    long left = first + (Halves.of(report.low()) - first + spacing - 1) / spacing * spacing;
    long beyond = Halves.of(report.high()) - left;
    return spacing <= beyond && beyond < 2 * spacing ? left : Sorted.NONE;
  }

  long next(long point) {
    return point + spacing;
  }

  /** The vote of Menon and Larson's Algorithm 1, for a report at most two spacings wide. */
  long equispacedVote(Interval report) {
    long a = Halves.of(report.low());
    long b = Halves.of(report.high());
    long x = nearest(a);
    long y = nearest(b);
    // A tie goes to the point inside the report. For b that is the left one, if either is.
    if (2 * (a - x) == spacing && x + spacing <= Math.min(b, last)) {
      x += spacing;
    }
    if (y - x != spacing) {
      return (x + y) / 2;
    }
    return (a <= x && y <= b) || a + b <= x + y ? x : y;
  }
}
