package io.whereabouts.rules.scoring;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/**
 * What a player's round is measured against, with everybody else's report unchanged.
 *
 * @param facility where the honest report would have put the facility
 * @param loss the loss that they would then have had: their par
 * @param leastLoss the least that any report of theirs, or their silence, gave or would have given
 * @param worstSpot the end of their known interval at which their regret was greatest
 */
public record Par(Exact facility, Exact loss, Exact leastLoss, Location worstSpot) {
  private static final Exact HONEST_POINTS = Exact.of(100);

  /**
   * The honest report: the known interval or, where reports are points, its midpoint to a
   * millionth.
   */
  public static Interval report(Interval known, boolean pointReports) {
    return pointReports ? Interval.point(new Location(known.midpoint().millionths())) : known;
  }

  /** min(200, max(0, 100 + penalty × (par − loss))), for a penalty of at least 0. */
  public static Exact points(Exact par, Exact loss, Exact penalty) {
    Exact gap = par.distanceTo(loss);
    // Asked first, since the product of a great penalty and a great gap would overflow.
    Exact change =
        Exact.of(1).isBelow(penalty) && HONEST_POINTS.dividedBy(penalty).isBelow(gap)
            ? HONEST_POINTS
            : penalty.times(gap).min(HONEST_POINTS);
    return loss.isBelow(par) ? HONEST_POINTS.plus(change) : HONEST_POINTS.minus(change);
  }
}
