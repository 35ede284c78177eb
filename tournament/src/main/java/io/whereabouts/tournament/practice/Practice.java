package io.whereabouts.tournament.practice;

import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.match.MatchSchedule;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A tournament that is open for practice. Any thread may call it. */
public final class Practice implements AutoCloseable {
  private final MatchSchedule fixtures;
  private final ProgramRegistry registry;
  private final Map<Entrant, PracticeSeat> seats = new ConcurrentHashMap<>();

  /** For a tournament that has not begun, and does not while this is open. */
  public Practice(Tournament tournament) throws IOException {
    fixtures = tournament.fixtures;
    registry = tournament.registry();
    tournament.matchLog.reserveForPractice(
        fixtures.file.games().stream().mapToInt(book -> book.block().getRounds()).sum());
  }

  /** The practice of the entrant that a token proves. */
  public PracticeSeat of(String token) {
    Entrant.Program entrant = registry.entrantOf(token).entrant;
    return seats.computeIfAbsent(entrant, unused -> new PracticeSeat(fixtures, registry, entrant));
  }

  /** Ends the matches under way. */
  @Override
  public void close() {
    seats.values().forEach(PracticeSeat::abandon);
  }
}
