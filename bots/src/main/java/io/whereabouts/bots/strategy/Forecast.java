package io.whereabouts.bots.strategy;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a report would lose, were the others to repeat one of the last few rounds. The work does not
 * grow with the history or the group. Facilities are rounded down to millionths, for speed.
 */
final class Forecast {
  private static final int ROUNDS = 5;
  private static final int MOST_OTHERS = 49;

  /** One round's reports with the player's own first, and the least cost at each known end. */
  private record Scenario(List<Interval> reports, long bestAtLow, long bestAtHigh) {}

  private final Situation situation;
  private final Mechanism mechanism;
  private final List<Scenario> scenarios = new ArrayList<>();

  private Forecast(Situation situation, Mechanism mechanism) {
    this.situation = situation;
    this.mechanism = mechanism;
  }

  /** Nothing if the mechanism is unknown, or no recent round on this street showed a report. */
  static Optional<Forecast> of(Situation situation) {
    if (situation.mechanism().isEmpty()) {
      return Optional.empty();
    }
    Forecast forecast = new Forecast(situation, situation.mechanism().get());
    List<PastRound> history = situation.history();
    for (PastRound past : history.subList(Math.max(0, history.size() - ROUNDS), history.size())) {
      if (past.setting().street().equals(situation.street()) && !past.otherReports().isEmpty()) {
        forecast.expect(past.otherReports());
      }
    }
    return forecast.scenarios.isEmpty() ? Optional.empty() : Optional.of(forecast);
  }

  private void expect(List<Interval> others) {
    Interval known = situation.known();
    int kept = Math.min(others.size(), MOST_OTHERS);
    List<Interval> reports = new ArrayList<>(kept + 1);
    reports.add(known);
    // A large group is thinned evenly, keeping its first and last.
    for (long i = 0; i < kept; i++) {
      reports.add(others.get((int) (i * (others.size() - 1) / Math.max(1, kept - 1))));
    }
    Reach reach = mechanism.influence(situation.setting(), List.copyOf(reports)).of(0);
    scenarios.add(
        new Scenario(reports, leastCost(reach, known.low()), leastCost(reach, known.high())));
  }

  private static long leastCost(Reach reach, Location location) {
    return Math.abs(reach.nearestTo(location).millionths() - location.millionths());
  }

  /** The mean loss in millionths, give or take an amount that is the same for every report. */
  double loss(Interval report) {
    long low = situation.known().low().millionths();
    long high = situation.known().high().millionths();
    double total = 0;
    for (Scenario scenario : scenarios) {
      scenario.reports.set(0, report);
      long facility = mechanism.place(situation.setting(), scenario.reports).millionths();
      if (situation.payoff() == Payoff.MAX_REGRET) {
        total +=
            (double)
                Math.max(
                    Math.abs(facility - low) - scenario.bestAtLow,
                    Math.abs(facility - high) - scenario.bestAtHigh);
      } else {
        // Regret is cost less something that no report changes, so one sum serves both.
        total += meanDistance((double) (facility - low), (double) (high - facility));
      }
    }
    return total / scenarios.size();
  }

  /** From a facility to a location that is anywhere in an interval alike. */
  private static double meanDistance(double pastLow, double beforeHigh) {
    return pastLow <= 0 || beforeHigh <= 0
        ? Math.abs(pastLow - beforeHigh) / 2
        : (pastLow * pastLow + beforeHigh * beforeHigh) / (2 * (pastLow + beforeHigh));
  }
}
