package io.whereabouts.tournament.entrant;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The player in one seat of one match. */
public interface MatchPlayer {
  /** Lets it begin to think while other seats are dealt with. */
  default void ask(Situation situation) {}

  /** The report, or null for none. */
  @Nullable Interval report(Situation situation) throws InterruptedException;

  /** Shows it a round, numbered from 1, on which nobody can report any more. */
  default void reveal(int round, List<Play> plays, int draw) {}

  static MatchPlayer of(Entrant.BuiltIn entrant) {
    return Strategies.builtIn().find(entrant.name()).orElseThrow().create()::report;
  }
}
