package io.whereabouts.server.tournament;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.bots.strategy.Strategy;
import java.util.function.Supplier;

/**
 * A strategy in a tournament.
 *
 * @param bots makes a fresh bot for each seat of each match
 * @param builtIn false for somebody's own code, which is timed, and never sees a deal twice
 */
public record Entrant(String name, Supplier<Strategy> bots, boolean builtIn) {
  /** The built-in strategy of this name. */
  public static Entrant of(String strategy) {
    return new Entrant(strategy, Strategies.builtIn().find(strategy).orElseThrow()::create, true);
  }
}
