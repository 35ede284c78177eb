package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** What a group wants kept small. */
public enum Objective {
  /** The mean distance from the members to the facility. */
  AVERAGE,
  /** The greatest distance from a member to the facility. */
  MAXIMUM;

  /** The word for it in column names and messages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The max regret of every place, for a group of one or more known only by their intervals. */
  public RegretCurve curve(List<Interval> intervals) {
    return curves(intervals).apply(this);
  }

  /** The same for every objective, at the cost of one. */
  public static Function<Objective, RegretCurve> curves(List<Interval> intervals) {
    Ends ends = Ends.of(intervals);
    return objective -> objective.over(ends);
  }

  /** The same for a group whose locations are known, where max regret is plain regret. */
  public static Function<Objective, RegretCurve> curvesOfPoints(List<Location> locations) {
    Sorted places = Sorted.of(locations, Location::millionths);
    return objective -> objective.over(new Ends(places, places));
  }

  private RegretCurve over(Ends ends) {
    return this == AVERAGE ? new AverageRegret(ends) : new MaximumRegret(ends);
  }

  /** The objective at a facility, for one or more true locations. */
  public Exact cost(List<Location> locations, Exact facility) {
    if (this == MAXIMUM) {
      Exact left = facility.minus(Collections.min(locations).exact());
      return left.max(Collections.max(locations).exact().minus(facility));
    }
    long boundary = facility.millionths();
    long signedSum = 0;
    long surplusOnRight = 0;
    for (Location location : locations) {
      int side = location.millionths() > boundary ? 1 : -1;
      signedSum = Math.addExact(signedSum, side * location.millionths());
      surplusOnRight += side;
    }
    Exact total = Exact.ofMillionths(signedSum).minus(facility.times(surplusOnRight));
    return total.dividedBy(locations.size());
  }
}
