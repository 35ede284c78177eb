package io.whereabouts.rules.mechanism;

import java.util.List;
import java.util.Optional;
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
              new MinimaxMechanism(Objective.MAXIMUM)));

  private final List<Mechanism> all;

  private Mechanisms(List<Mechanism> all) {
    this.all = all;
  }

  /** The mechanisms that come with Whereabouts. */
  public static Mechanisms builtIn() {
    return BUILT_IN;
  }

  /**
   * These and one more, whose failures become {@link MechanismException}.
   *
   * @throws IllegalArgumentException if its name is taken, or a name is not of the usual form
   */
  public Mechanisms with(Mechanism added) {
    String name = String.valueOf(added.name());
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || name.length() > 40) {
      throw new IllegalArgumentException(
          "A mechanism's name is up to 40 characters: lower-case words joined by hyphens.");
    }
    if (names().stream().anyMatch(taken -> taken.replace("-", "").equals(name.replace("-", "")))) {
      throw new IllegalArgumentException("There is already a mechanism called " + name + ".");
    }
    if (!added.parameters().stream()
        .allMatch(parameter -> parameter.name().matches("[a-z][a-z0-9_]{0,39}"))) {
      throw new IllegalArgumentException(
          "The parameters of " + name + " must be lower-case words joined by underscores.");
    }
    return new Mechanisms(Stream.concat(all.stream(), Stream.of(new Guarded(added))).toList());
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
