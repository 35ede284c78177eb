package io.whereabouts.rules.mechanism;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
              new MinimaxMechanism(Objective.MAXIMUM),
              new SplitMedian(),
              new SnappedPhantomHalf(),
              new ShiftedMedian(),
              new PhantomThirds()));

  /** The first release's mechanisms come first. A plugin may be older than any of the rest. */
  private static final int IN_FIRST_RELEASE = 9;

  private final List<Mechanism> all;

  private Mechanisms(List<Mechanism> all) {
    this.all = all;
  }

  /** The mechanisms that come with Whereabouts. */
  public static Mechanisms builtIn() {
    return BUILT_IN;
  }

  /**
   * These and one more, whose failures become {@link MechanismException}. It takes the place of a
   * built-in one of its name that {@link #canBeReplaced}.
   *
   * @throws IllegalArgumentException if its name is taken, or a name is not of the usual form
   */
  public Mechanisms with(Mechanism added) {
    String name = String.valueOf(added.name());
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || name.length() > 40) {
      throw new IllegalArgumentException(
          "A mechanism's name is up to 40 characters: lower-case words joined by hyphens.");
    }
    Predicate<Mechanism> namesake =
        other -> other.name().replace("-", "").equals(name.replace("-", ""));
    if (all.stream().filter(namesake).anyMatch(other -> !canBeReplaced(other))) {
      throw new IllegalArgumentException("There is already a mechanism called " + name + ".");
    }
    if (!added.parameters().stream()
        .allMatch(parameter -> parameter.name().matches("[a-z][a-z0-9_]{0,39}"))) {
      throw new IllegalArgumentException(
          "The parameters of " + name + " must be lower-case words joined by underscores.");
    }
    return new Mechanisms(
        Stream.concat(all.stream().filter(namesake.negate()), Stream.of(new Guarded(added)))
            .toList());
  }

  /**
   * Whether it is built in, but was not in the first release, so that a plugin may have its name.
   */
  public static boolean canBeReplaced(Mechanism mechanism) {
    return BUILT_IN.all.indexOf(mechanism) >= IN_FIRST_RELEASE;
  }

  /** The names of all their parameters. */
  public List<String> parameterNames() {
    return all.stream()
        .flatMap(mechanism -> mechanism.parameters().stream())
        .map(Parameter::name)
        .distinct()
        .toList();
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
