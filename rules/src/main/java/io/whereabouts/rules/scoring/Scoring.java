package io.whereabouts.rules.scoring;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Scores a round of one group, in O(n log n) for every built-in mechanism. */
public final class Scoring {
  /** Rises when a change to the deals or the scores would give a stored round another result. */
  public static final int RULES_VERSION = 1;

  /** The largest group whose sums stay exact on the longest street. */
  public static final int MAX_PLAYERS = 2_000_000;

  private Scoring() {}

  /**
   * Runs the mechanism on those who reported and scores everyone. With no report at all, the
   * facility is the middle of the street.
   *
   * @throws IllegalArgumentException if there are no plays or too many, or one breaks the rules
   */
  public static GroupScore score(Mechanism mechanism, Setting setting, List<Play> plays) {
    return score(new Placement(mechanism, setting, plays));
  }

  /** The same, for a group whose facility is already placed. */
  public static GroupScore score(Placement placement) {
    List<Play> plays = placement.plays;
    List<PlayerScore> players = new ArrayList<>(plays.size());
    List<Location> locations = new ArrayList<>(plays.size());
    List<Interval> known = new ArrayList<>(plays.size());
    for (Play play : plays) {
      players.add(placement.scoreOf(players.size()));
      locations.add(play.location());
      known.add(play.known());
    }
    Function<Objective, RegretCurve> truth = Objective.curvesOfPoints(locations);
    Function<Objective, RegretCurve> belief = Objective.curves(known);
    Exact facility = placement.facility();
    Function<Objective, ObjectiveScore> scores =
        objective -> {
          RegretCurve curve = belief.apply(objective);
          Exact minimaxLocation = curve.minimaxLocation();
          return new ObjectiveScore(
              objective.cost(locations, facility),
              truth.apply(objective).at(facility),
              curve.at(facility),
              minimaxLocation,
              curve.at(minimaxLocation));
        };
    return new GroupScore(
        facility,
        Collections.unmodifiableList(players),
        scores.apply(Objective.AVERAGE),
        scores.apply(Objective.MAXIMUM));
  }

  /** One player's scores, given the facility and where they could have moved it. */
  public static PlayerScore player(Play play, Exact facility, Reach reach) {
    Exact regret = regret(play.location(), facility, reach);
    // Regret never falls with distance from the facility, so an end of the interval has the most.
    Exact maxRegret =
        regret(play.known().low(), facility, reach)
            .max(regret(play.known().high(), facility, reach));
    Exact best = regret.equals(Exact.ZERO) ? facility : reach.nearestTo(play.location());
    return new PlayerScore(play.location().exact().distanceTo(facility), regret, maxRegret, best);
  }

  static Exact regret(Location location, Exact facility, Reach reach) {
    Exact place = location.exact();
    Exact cost = place.distanceTo(facility);
    Exact least = place.distanceTo(reach.nearestTo(location));
    // Silence can beat every report, as when it leaves the facility off the grid.
    return least.isBelow(cost) ? cost.minus(least) : Exact.ZERO;
  }
}
