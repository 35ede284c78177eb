package io.whereabouts.analysis.study;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.audit.Audit;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** One mechanism under one setting: its audit, and its mean excess on ordinary deals. */
record Measurement(
    Mechanism mechanism,
    Setting setting,
    int players,
    Audit audit,
    Map<Objective, Double> typical) {
  static final int TYPICAL_ROUNDS = 300;

  static Measurement of(
      Mechanism mechanism, Setting setting, int players, double effort, long seed) {
    Street street = setting.street();
    Deck deck =
        new Deck(
            street,
            Deck.Centres.UNIFORM,
            Deck.Widths.DELTA,
            Deck.Locations.UNIFORM,
            Exact.of("0.01"));
    // Rounds draw from a pool of deals, since dealing costs more than all the rest.
    List<Interval> pool =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(seat -> deck.deal(Long.toString(seed), 1, seat).known())
            .toList();
    Random random = new Random(seed);
    Map<Objective, Double> typical = new EnumMap<>(Objective.class);
    for (int round = 0; round < TYPICAL_ROUNDS; round++) {
      List<Interval> known = random.ints(players, 0, pool.size()).mapToObj(pool::get).toList();
      Exact facility =
          mechanism.place(setting.withDraw(1 + round % mechanism.draws(setting)), known);
      for (Objective objective : Objective.values()) {
        RegretCurve curve = objective.curve(known);
        typical.merge(
            objective,
            curve.at(facility).minus(curve.minimaxValue()).toDouble() / TYPICAL_ROUNDS,
            Double::sum);
      }
    }
    return new Measurement(
        mechanism, setting, players, Audit.of(mechanism, setting, players, effort, seed), typical);
  }

  Exact length() {
    return setting.street().length();
  }

  Exact delta() {
    return setting.street().delta();
  }

  Exact worst(Objective objective) {
    return audit.worstCase(objective).excess();
  }

  boolean isLottery() {
    return mechanism.draws(setting) > 1;
  }

  /** The worst on average over a lottery's draws. */
  Exact worstMean(Objective objective) {
    return audit.worstMean(objective).excess();
  }

  double typical(Objective objective) {
    return requireNonNull(typical.get(objective));
  }

  boolean noLieFound() {
    return audit.lieAgainstMinimaxDominance().isEmpty();
  }

  Optional<Exact> upperBound(Objective objective) {
    return mechanism.claims(setting, players).bound(objective);
  }

  Optional<Exact> meanBound(Objective objective) {
    return mechanism.claims(setting, players).meanBound(objective);
  }

  /** What the paper's own mechanism for the objective guarantees here. */
  Optional<Exact> paperBound(Objective objective) {
    return Mechanisms.builtIn()
        .find(objective == Objective.AVERAGE ? "equispaced-median" : "equispaced-phantom-half")
        .flatMap(paper -> paper.claims(setting).bound(objective));
  }

  /**
   * Table 1's lower bound for the class that the mechanism claims to be in. It bounds the worst
   * case over every number of players, so a small group can stay under it. For a lottery it bounds
   * each draw by itself, and not their mean.
   */
  Optional<Exact> lowerBound(Objective objective) {
    Claims claims = mechanism.claims(setting);
    if (claims.veryWeaklyDominant()) {
      return Optional.of(length().dividedBy(2));
    }
    if (!claims.minimaxDominant()) {
      return Optional.empty();
    }
    if (objective == Objective.MAXIMUM) {
      return Optional.of(length().dividedBy(4));
    }
    boolean theoremEightApplies =
        mechanism.voting(setting).flatMap(Voting::grid).isPresent()
            && !length().isBelow(delta().times(6));
    return theoremEightApplies ? Optional.of(delta().dividedBy(2)) : Optional.empty();
  }
}
