package io.whereabouts.tournament.practice;

import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.proto.v1.GetPracticeMatchRequest;
import io.whereabouts.proto.v1.ListPracticeMatchesResponse;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.ProgramEntrant;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.entrant.RemoteSeat;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.match.PracticeMatch;
import java.io.IOException;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * One entrant's practice. Each time its program connects, it plays a match under every mechanism
 * and is told that the tournament is over, so it needs to know nothing of practice. Any thread may
 * call it.
 */
public final class PracticeSeat {
  private static final int KEPT = 30;

  private final MatchSchedule fixtures;
  private final ProgramRegistry registry;
  private final Entrant.Program entrant;
  private final NavigableMap<Integer, PracticeMatch> played = new ConcurrentSkipListMap<>();

  /** What plays, or played, the matches of the entrant's current seat. */
  private @Nullable Thread playing;

  PracticeSeat(MatchSchedule fixtures, ProgramRegistry registry, Entrant.Program entrant) {
    this.fixtures = fixtures;
    this.registry = registry;
    this.entrant = entrant;
  }

  /** The seat for a program that has just started. It takes over from any earlier one. */
  public synchronized RemoteSeat join() {
    if (playing != null) {
      playing.interrupt();
      playing = null;
      registry.reseat(registry.of(entrant));
    }
    return registry.of(entrant).remoteSeat;
  }

  /** The seat for a program that asks what is on. One that is finished makes way for a new one. */
  public synchronized RemoteSeat find() {
    RemoteSeat seat = registry.of(entrant).remoteSeat;
    return seat.isFinished() ? join() : seat;
  }

  /**
   * The seat for a program that asks for its view, which starts the matches. A program need not
   * join, so once the end has been shown, the next to ask starts again.
   */
  public synchronized RemoteSeat look() {
    RemoteSeat seat =
        registry.of(entrant).remoteSeat.hasShownEnd() ? join() : registry.of(entrant).remoteSeat;
    if (playing == null) {
      ProgramEntrant program = registry.of(entrant);
      seat.poll();
      playing = new Thread(() -> play(program), "whereabouts-practice");
      playing.setDaemon(true);
      playing.start();
    }
    return seat;
  }

  public ListPracticeMatchesResponse list() {
    ListPracticeMatchesResponse.Builder list =
        ListPracticeMatchesResponse.newBuilder().setEntrant(entrant.name());
    played
        .descendingMap()
        .forEach((number, match) -> list.addMatches(match.result.toBuilder().setNumber(number)));
    return list.build();
  }

  public GetMatchResponse replay(GetPracticeMatchRequest request)
      throws IOException, InterruptedException {
    PracticeMatch match = played.get(request.getNumber());
    if (match == null) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND,
          "There is no practice match %d. Your last %d are kept, until the server stops."
              .formatted(request.getNumber(), KEPT));
    }
    return match.replay().shown(request.getRound(), request.getWithCsv());
  }

  synchronized void abandon() {
    if (playing != null) {
      playing.interrupt();
    }
  }

  private void play(ProgramEntrant program) {
    try {
      for (int game = 0; game < fixtures.file.games().size(); game++) {
        PracticeMatch match = new PracticeMatch(fixtures, game, program);
        if (Thread.interrupted() || (match.wasAllLost() && !program.remoteSeat.isConnected())) {
          return;
        }
        keep(match);
      }
    } catch (InterruptedException abandoned) {
      Thread.currentThread().interrupt();
    } finally {
      program.remoteSeat.finish();
    }
  }

  private synchronized void keep(PracticeMatch match) {
    played.put(played.isEmpty() ? 1 : played.lastKey() + 1, match);
    if (played.size() > KEPT) {
      played.pollFirstEntry();
    }
  }
}
