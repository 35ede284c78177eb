package io.whereabouts.rules.mechanism;

import java.util.List;
import java.util.Optional;

/** A catalogue of mechanisms. Help text, menus and contract tests follow from it. */
public final class Mechanisms {
  private static final Mechanisms BUILT_IN =
      new Mechanisms(
          List.of(
              new EquispacedMedian(),
              new EquispacedPhantomHalf(),
              new SnappedMedian(),
              new Constant(),
              MidpointMechanism.MEDIAN,
              MidpointMechanism.PHANTOM_HALF,
              MidpointMechanism.MEAN,
              new MinimaxMechanism(Objective.AVERAGE),
              new MinimaxMechanism(Objective.MAXIMUM)));

  private final List<Mechanism> all;

  private Mechanisms(List<Mechanism> all) {
    this.all = all;
  }

  /** The mechanisms that come with Whereabouts. */
  public static Mechanisms builtIn() {
    return BUILT_IN;
  }

  /** Every mechanism, in the order that menus show them. */
  public List<Mechanism> all() {
    return all;
  }

  /** Their names, in the same order. */
  public List<String> names() {
    return all.stream().map(Mechanism::name).toList();
  }

  /** The mechanism of this name, if there is one. */
  public Optional<Mechanism> find(String name) {
    return all.stream().filter(mechanism -> mechanism.name().equals(name)).findFirst();
  }
}
