package io.whereabouts.rules.scoring;

import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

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
    if (plays.isEmpty() || plays.size() > MAX_PLAYERS) {
      throw new IllegalArgumentException("A group has from 1 to " + MAX_PLAYERS + " players.");
    }
    List<Interval> reports = new ArrayList<>(plays.size());
    for (Play play : plays) {
      check(setting.street(), play);
      if (play.report() != null) {
        reports.add(play.report());
      }
    }
    List<Interval> fixed = Collections.unmodifiableList(reports);
    Exact facility = fixed.isEmpty() ? setting.street().middle() : mechanism.place(setting, fixed);
    Influence influence = mechanism.influence(setting, fixed);
    List<PlayerScore> players = new ArrayList<>(plays.size());
    int report = 0;
    for (Play play : plays) {
      Reach reach = influence.of(play.report() == null ? Influence.SILENT : report++);
      players.add(player(play, facility, reach));
    }
    return new GroupScore(
        facility,
        Collections.unmodifiableList(players),
        objective(Objective.AVERAGE, plays, facility),
        objective(Objective.MAXIMUM, plays, facility));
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

  private static Exact regret(Location location, Exact facility, Reach reach) {
    Exact place = location.exact();
    // Silence can beat every report, as when it leaves the facility off the grid.
    return place
        .distanceTo(facility)
        .minus(place.distanceTo(reach.nearestTo(location)))
        .max(Exact.ZERO);
  }

  private static ObjectiveScore objective(Objective objective, List<Play> plays, Exact facility) {
    List<Location> locations = plays.stream().map(Play::location).toList();
    RegretCurve truth = objective.curve(locations.stream().map(Interval::point).toList());
    RegretCurve known = objective.curve(plays.stream().map(Play::known).toList());
    Exact minimaxLocation = known.minimaxLocation();
    return new ObjectiveScore(
        objective.cost(locations, facility),
        truth.at(facility),
        known.at(facility),
        minimaxLocation,
        known.at(minimaxLocation));
  }

  private static void check(Street street, Play play) {
    Optional<String> fault = street.faultOf(play.known());
    if (fault.isEmpty() && play.report() != null) {
      fault = street.faultOf(play.report());
    }
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    if (!play.known().contains(play.location())) {
      throw new IllegalArgumentException(
          "The location " + play.location() + " is outside its interval " + play.known() + ".");
    }
  }
}
