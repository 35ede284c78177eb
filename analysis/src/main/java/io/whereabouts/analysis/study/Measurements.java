package io.whereabouts.analysis.study;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Every measurement that the study needs. The result does not depend on the number of threads. */
final class Measurements {
  static final int LENGTH = 100;
  static final int DELTA = 10;
  static final int PLAYERS = 11;
  static final int MOST_PLAYERS = 101;

  private static final List<Integer> DELTAS = List.of(2, 5, DELTA, 20, 40, 50);
  private static final List<Integer> GROUPS = List.of(2, 3, 4, 5, PLAYERS, 31, MOST_PLAYERS);

  /** The share of an audit's usual effort that each of the many measurements gets. */
  private static final double SHARE = 0.15;

  private record Case(Mechanism mechanism, Setting setting, int players) {}

  final Mechanisms mechanisms;
  private final Map<Case, Measurement> measured = new LinkedHashMap<>();

  /** Tells the listener how many measurements are done, and of how many, from any thread. */
  Measurements(
      Mechanisms mechanisms, double effort, long seed, BiConsumer<Integer, Integer> progress) {
    this.mechanisms = mechanisms;
    Set<Case> cases = new LinkedHashSet<>();
    for (Mechanism mechanism : mechanisms.all()) {
      DELTAS.forEach(delta -> cases.add(usual(mechanism, delta, PLAYERS)));
      GROUPS.forEach(players -> cases.add(usual(mechanism, DELTA, players)));
    }
    cases.addAll(
        List.of(fineGridCase(), unevenCase("equispaced-median"), unevenCase("snapped-median")));
    AtomicInteger done = new AtomicInteger();
    List<Measurement> results =
        List.copyOf(cases).parallelStream()
            .map(
                one -> {
                  // The findings rest on the largest groups and the special cases, so those get
                  // more.
                  double share =
                      one.players() == MOST_PLAYERS
                              || !one.equals(
                                  usual(
                                      one.mechanism(),
                                      (int) one.setting().street().delta().floor(),
                                      one.players()))
                          ? 4 * SHARE
                          : SHARE;
                  Measurement result =
                      Measurement.of(
                          one.mechanism(), one.setting(), one.players(), effort * share, seed);
                  progress.accept(done.incrementAndGet(), cases.size());
                  return result;
                })
            .toList();
    results.forEach(
        result ->
            measured.put(new Case(result.mechanism(), result.setting(), result.players()), result));
  }

  Collection<Measurement> all() {
    return measured.values();
  }

  Measurement at(Mechanism mechanism, int players) {
    return get(usual(mechanism, DELTA, players));
  }

  List<Measurement> byDelta(Mechanism mechanism) {
    return DELTAS.stream().map(delta -> get(usual(mechanism, delta, PLAYERS))).toList();
  }

  List<Measurement> byPlayers(Mechanism mechanism) {
    return GROUPS.stream().map(players -> at(mechanism, players)).toList();
  }

  List<Measurement> of(Mechanism mechanism) {
    return Stream.concat(byDelta(mechanism).stream(), byPlayers(mechanism).stream())
        .distinct()
        .toList();
  }

  /** The snapped median on a grid of δ/4. */
  Measurement fineGrid() {
    return get(fineGridCase());
  }

  /** On a street that δ/2 does not divide. */
  Measurement uneven(String mechanism) {
    return get(unevenCase(mechanism));
  }

  Mechanism named(String name) {
    return mechanisms.find(name).orElseThrow();
  }

  private Measurement get(Case one) {
    return requireNonNull(measured.get(one));
  }

  private static Case usual(Mechanism mechanism, int delta, int players) {
    return new Case(mechanism, Setting.of(new Street(Exact.of(LENGTH), Exact.of(delta))), players);
  }

  private Case fineGridCase() {
    return new Case(
        named("snapped-median"),
        new Setting(
            new Street(Exact.of(LENGTH), Exact.of(DELTA)),
            Map.of("spacing", Exact.of(DELTA).dividedBy(4))),
        PLAYERS);
  }

  private Case unevenCase(String mechanism) {
    return new Case(named(mechanism), Setting.of(Street.of("15", "8")), PLAYERS);
  }
}
