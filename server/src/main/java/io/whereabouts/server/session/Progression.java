package io.whereabouts.server.session;

import io.whereabouts.bots.kit.Situations;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Finished;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.street.Interval;

/** Moves a session from phase to phase. */
final class Progression {
  private Progression() {}

  /**
   * Ends the phase if it has nobody left to wait for. It never passes a reveal that it has just
   * begun, so bots alone cannot play a whole session within one call.
   */
  static void proceed(Journal journal) {
    State state = journal.state;
    int seats = state.plan().getSeats();
    boolean due =
        switch (state.phase) {
          case PHASE_LOBBY -> seats > 0 && state.roster.players() >= seats;
          case PHASE_REPORT -> state.round.awaitedCount() == 0;
          // A reveal that only the server's bots would see is for the host, and keeps its time.
          case PHASE_REVEAL ->
              state.round.awaitedCount() == 0
                  && state.round.parts().stream().anyMatch(part -> part.ready);
          default -> false;
        };
    if (due && !state.clock.isPaused()) {
      endPhase(journal, Closer.CLOSER_REPORTS);
    }
  }

  static void endPhase(Journal journal, Closer closer) {
    State state = journal.state;
    if (state.phase == Phase.PHASE_REPORT) {
      journal.record(Event.newBuilder().setRoundClosed(Scorer.close(state, closer)));
    } else if (state.round.number == state.schedule.rounds() || state.roster.players() == 0) {
      finish(journal);
    } else {
      openRound(journal);
      proceed(journal);
    }
  }

  static void finish(Journal journal) {
    journal.record(Event.newBuilder().setFinished(Finished.getDefaultInstance()));
  }

  private static void openRound(Journal journal) {
    State state = journal.state;
    Dealing dealing = new Dealing(state);
    dealing
        .missingFillers()
        .forEach(strategy -> Seating.seatBot(journal, Occupant.OCCUPANT_FILLER_BOT, strategy, ""));
    journal.record(Event.newBuilder().setRoundOpened(dealing.deal()));
    Views views = new Views(state, journal.now);
    for (Seat seat : state.roster.all()) {
      if (seat.isPlayedByServer() && state.round.awaits(seat.number)) {
        Reported.Builder reported =
            Reported.newBuilder().setRound(state.round.number).setSeat(seat.number);
        journal.record(
            Event.newBuilder()
                .setReported(reported.setReport(Units.span(decide(state, views, seat)))));
      }
    }
  }

  /** The bot is made afresh and shown what a remote one would be, so a restart cannot change it. */
  private static Interval decide(State state, Views views, Seat seat) {
    long seed = new Dice(state.plan().getSeed(), "bot", state.round.number, seat.number).next();
    Situation situation =
        Situations.of(views.player(seat.number), views.results(seat), seed, state.mechanisms);
    return Strategies.builtIn().find(seat.strategy).orElseThrow().create().report(situation);
  }
}
