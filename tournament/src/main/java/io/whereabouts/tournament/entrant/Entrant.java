package io.whereabouts.tournament.entrant;

import io.whereabouts.bots.strategy.Strategy;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;

/** A competitor in a tournament: a built-in strategy, a jar or a program. */
public sealed interface Entrant {
  /** What the standings call it. */
  String name();

  /** A strategy of the catalogue. */
  record BuiltIn(String name) implements Entrant {}

  /** Somebody's code in this process, which makes a fresh bot for each seat of each match. */
  record Jar(String name, Supplier<Strategy> bots) implements Entrant {}

  /**
   * A process that plays over the API, in one seat at a time.
   *
   * @param command what starts it in the folder, or empty if it connects by itself
   * @param hidden the environment variables that its command does not inherit
   */
  record Program(String name, String command, Path folder, Set<String> hidden) implements Entrant {
    public Program(String name, String command, Path folder) {
      this(name, command, folder, Set.of());
    }
  }
}
