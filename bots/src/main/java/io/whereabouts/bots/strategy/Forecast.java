package io.whereabouts.bots.strategy;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a report would lose against each of a few sets of the others' reports. The work does not
 * grow with the history or the group. Facilities are rounded down to millionths, for speed.
 */
final class Forecast {
  private static final int ROUNDS = 5;
  private static final int DRAWS = 12;
  static final int MOST_OTHERS = 49;
  private static final int MOST_SCENARIOS = 24;

  /** One round's reports with the player's own first, and the least cost at each known end. */
  private record Scenario(
      Setting setting, List<Interval> reports, long bestAtLow, long bestAtHigh) {}

  private final Situation situation;
  private final Mechanism mechanism;
  private final Payoff payoff;
  private final List<Scenario> scenarios = new ArrayList<>();

  private Forecast(
      Situation situation, Mechanism mechanism, Payoff payoff, List<List<Interval>> others) {
    this.situation = situation;
    this.mechanism = mechanism;
    this.payoff = payoff;
    Interval known = situation.known();
    int draws = mechanism.draws(situation.setting());
    // Each set meets every draw of a lottery, or where that is too much work, an even share of
    // them.
    int each = Math.min(draws, Math.max(1, MOST_SCENARIOS / others.size()));
    for (int set = 0; set < others.size(); set++) {
      List<Interval> reports = withOthers(known, others.get(set));
      for (int turn = 0; turn < each; turn++) {
        Setting setting = situation.setting().withDraw(1 + (set + turn * draws / each) % draws);
        Reach reach = mechanism.influence(setting, List.copyOf(reports)).of(0);
        scenarios.add(
            new Scenario(
                setting, reports, leastCost(reach, known.low()), leastCost(reach, known.high())));
      }
    }
  }

  /** Were the others to repeat one of the last few rounds on this street. */
  static Optional<Forecast> ofRecentRounds(Situation situation, Payoff payoff) {
    List<PastRound> history = situation.history();
    return of(
        situation,
        payoff,
        history.subList(Math.max(0, history.size() - ROUNDS), history.size()).stream()
            .filter(past -> past.setting().street().equals(situation.street()))
            .map(PastRound::otherReports));
  }

  /** Were the others to report the known intervals that the player is shown. */
  static Optional<Forecast> ofHonestOthers(Situation situation, Payoff payoff) {
    return of(situation, payoff, Stream.of(situation.othersKnown()));
  }

  /** Were each of the others to report as drawn. */
  static Optional<Forecast> ofDraws(
      Situation situation, Payoff payoff, Supplier<Optional<Interval>> draw) {
    int others = Math.min(MOST_OTHERS, situation.groupSize() - 1);
    return of(
        situation,
        payoff,
        Stream.generate(
                () -> Stream.generate(draw).limit(others).flatMap(Optional::stream).toList())
            .limit(DRAWS));
  }

  /** Were the others to report as drawn, all together. */
  static Optional<Forecast> ofGroupDraws(
      Situation situation, Payoff payoff, Supplier<List<Interval>> draw) {
    return of(situation, payoff, Stream.generate(draw).limit(MOST_SCENARIOS));
  }

  /** Nothing if the mechanism is unknown, or no set has a report. */
  private static Optional<Forecast> of(
      Situation situation, Payoff payoff, Stream<List<Interval>> sets) {
    List<List<Interval>> others = sets.filter(reports -> !reports.isEmpty()).toList();
    return situation
        .mechanism()
        .filter(unused -> !others.isEmpty())
        .map(mechanism -> new Forecast(situation, mechanism, payoff, others));
  }

  /** One report and then the others, {@link #thinned}. */
  static List<Interval> withOthers(Interval own, List<Interval> others) {
    List<Interval> reports = thinned(others);
    reports.add(0, own);
    return reports;
  }

  /** A copy. A large group is thinned evenly, keeping its first and last. */
  static <T> List<T> thinned(List<T> others) {
    int count = Math.min(others.size(), MOST_OTHERS);
    List<T> kept = new ArrayList<>(count + 1);
    for (long i = 0; i < count; i++) {
      kept.add(others.get((int) (i * (others.size() - 1) / Math.max(1, count - 1))));
    }
    return kept;
  }

  private static long leastCost(Reach reach, Location location) {
    return Math.abs(reach.nearestTo(location).millionths() - location.millionths());
  }

  /** In millionths, give or take an amount that is the same for every report. */
  double meanLoss(Interval report) {
    double total = 0;
    for (Scenario scenario : scenarios) {
      total += loss(scenario, report);
    }
    return total / scenarios.size();
  }

  double worstLoss(Interval report) {
    return scenarios.stream().mapToDouble(scenario -> loss(scenario, report)).max().orElseThrow();
  }

  private double loss(Scenario scenario, Interval report) {
    long low = situation.known().low().millionths();
    long high = situation.known().high().millionths();
    scenario.reports.set(0, report);
    long facility = mechanism.place(scenario.setting, scenario.reports).millionths();
    // Regret is cost less something that no report changes, so one distance serves both.
    return payoff == Payoff.MAX_REGRET
        ? (double)
            Math.max(
                Math.abs(facility - low) - scenario.bestAtLow,
                Math.abs(facility - high) - scenario.bestAtHigh)
        : meanDistance((double) (facility - low), (double) (high - facility));
  }

  /** From a facility to a location that is anywhere in an interval alike. */
  private static double meanDistance(double pastLow, double beforeHigh) {
    return pastLow <= 0 || beforeHigh <= 0
        ? Math.abs(pastLow - beforeHigh) / 2
        : (pastLow * pastLow + beforeHigh * beforeHigh) / (2 * (pastLow + beforeHigh));
  }
}
