package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Removed;
import io.whereabouts.proto.v1.Outcome;

/** Takes players out of play, and sees to those whom they leave behind. */
final class Departures {
  private Departures() {}

  /** Takes out the subjects who have now missed too many rounds in a row. */
  static void afterRound(Journal journal) {
    int limit = journal.state.experiment().getDropoutAfter();
    journal.cohort.subjects().stream()
        .filter(seat -> limit > 0 && seat.missedInARow >= limit)
        .forEach(seat -> leave(journal, seat, Outcome.OUTCOME_DROPPED_OUT));
  }

  static void leave(Journal journal, Seat seat, Outcome outcome) {
    Journal own = journal.in(seat.cohort);
    Experiment experiment = journal.state.experiment();
    own.record(Event.newBuilder().setRemoved(Removed.newBuilder().setSeat(seat.number)));
    if (seat.subject != null) {
      Payments.settle(own, seat.subject, outcome);
      if (experiment.getOnDropout().equals("bot")
          && !own.cohort.subjects().isEmpty()
          && own.cohort.round.number < own.cohort.schedule.rounds()) {
        Seating.seatStandIn(own, experiment.getDropoutBot(), seat.number);
      }
    }
  }

  /** Whether so many have left that the cohort plays no more. */
  static boolean isDeserted(State state, Cohort cohort) {
    return cohort.number == 0
        ? state.roster.players() == 0
        : cohort.subjects().isEmpty()
            || (state.experiment().getOnDropout().equals("end")
                && cohort.positions.stream().anyMatch(seat -> seat.removed));
  }
}
