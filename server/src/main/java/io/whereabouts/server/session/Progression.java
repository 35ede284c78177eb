package io.whereabouts.server.session;

import io.whereabouts.bots.kit.Situations;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Finished;
import io.whereabouts.proto.log.v1.GroupFinished;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.street.Interval;
import java.util.Comparator;

/** Moves a cohort from phase to phase. */
final class Progression {
  private Progression() {}

  /**
   * Ends the phase if it has nobody left to wait for. It never passes a reveal that it has just
   * begun, so bots alone cannot play a whole session within one call.
   */
  static void proceed(Journal journal) {
    State state = journal.state;
    Cohort cohort = journal.cohort;
    int seats = state.plan().getSeats();
    boolean due =
        switch (cohort.phase) {
          case PHASE_LOBBY -> !state.isExperiment() && seats > 0 && state.roster.players() >= seats;
          case PHASE_REPORT -> cohort.round.awaitedCount() == 0;
          // A reveal that only the server's bots would see is for the host, and keeps its time.
          case PHASE_REVEAL ->
              cohort.round.awaitedCount() == 0
                  && (state.isExperiment()
                      || cohort.round.parts().stream().anyMatch(part -> part.ready));
          default -> false;
        };
    if (due && !state.isPaused()) {
      endPhase(journal, Closer.CLOSER_REPORTS);
    }
  }

  static void endPhase(Journal journal, Closer closer) {
    Cohort cohort = journal.cohort;
    if (cohort.phase == Phase.PHASE_REPORT) {
      closeRound(journal, closer, false);
      if (cohort.number > 0) {
        Departures.afterRound(journal);
        proceed(journal);
      }
    } else if (cohort.round.number == cohort.schedule.rounds()
        || Departures.isDeserted(journal.state, cohort)) {
      finish(journal);
    } else {
      openRound(journal);
      proceed(journal);
    }
  }

  static void closeRound(Journal journal, Closer closer, boolean sessionEnds) {
    Cohort cohort = journal.cohort;
    Unpaid unpaid = Unpaid.UNPAID_UNSPECIFIED;
    if (cohort.number > 0 && closer == Closer.CLOSER_HOST && cohort.round.awaitedCount() > 0) {
      // With no time limit, moving on is the only way past somebody who has gone.
      unpaid =
          sessionEnds || cohort.book().block().hasRoundMillis()
              ? Unpaid.UNPAID_EVERYBODY
              : Unpaid.UNPAID_SILENT;
    }
    journal.record(Event.newBuilder().setRoundClosed(Scorer.close(cohort, closer, unpaid)));
  }

  /** Ends a matching group's play, or for cohort 0 the session. */
  static void finish(Journal journal) {
    State state = journal.state;
    if (journal.cohort.number > 0) {
      journal.record(Event.newBuilder().setGroupFinished(GroupFinished.getDefaultInstance()));
      journal
          .cohort
          .subjects()
          .forEach(
              seat ->
                  Payments.settle(journal, state.subject(seat.number), Outcome.OUTCOME_COMPLETED));
      return;
    }
    for (Subject subject : state.subjects) {
      if (subject.receipt == null) {
        Payments.settle(journal, subject, Payments.outcomeAtEnd(subject));
      }
    }
    journal.record(Event.newBuilder().setFinished(Finished.getDefaultInstance()));
  }

  private static void openRound(Journal journal) {
    State state = journal.state;
    Cohort cohort = journal.cohort;
    Dealing dealing = new Dealing(state, cohort);
    dealing
        .missingFillers()
        .forEach(strategy -> Seating.seatBot(journal, Occupant.OCCUPANT_FILLER_BOT, strategy, ""));
    journal.record(Event.newBuilder().setRoundOpened(dealing.deal()));

    Views views = new Views(state, journal.now);
    cohort.round.parts().stream()
        .map(part -> state.roster.get(part.hand.getSeat()))
        .filter(Seat::isPlayedByServer)
        .sorted(Comparator.comparingInt(seat -> seat.number))
        .forEach(
            seat ->
                journal.record(
                    Event.newBuilder()
                        .setReported(
                            Reported.newBuilder()
                                .setRound(cohort.round.number)
                                .setSeat(seat.number)
                                .setReport(Units.span(decide(state, views, seat))))));
  }

  /** The bot is made afresh and shown what a remote one would be, so a restart cannot change it. */
  static Interval decide(State state, Views views, Seat seat) {
    long seed =
        new Dice(state.plan().getSeed(), "bot", seat.cohort.round.number, seat.number).next();
    PlayerView view = views.player(seat.number);
    Situation situation = Situations.of(view, views.results(seat), seed, state.mechanisms);
    return Wire.fitted(
        Strategies.builtIn().find(seat.strategy).orElseThrow().create().report(situation),
        view.getRules());
  }
}
