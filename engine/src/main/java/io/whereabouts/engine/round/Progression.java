package io.whereabouts.engine.round;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Drafted;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.ExplanationBegan;
import io.whereabouts.proto.log.v1.Finished;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.Phase;
import java.util.Comparator;

/** Moves a cohort from phase to phase. */
public final class Progression {
  private Progression() {}

  /** Ends the phase if it has nobody left to wait for. */
  public static void proceed(EventRecorder recorder) {
    SessionState state = recorder.state();
    Cohort cohort = recorder.cohort();
    if (cohort.isInRound()
        && cohort.round().awaitedCount() == 0
        && !state.isPaused()
        && (cohort.phase() == Phase.PHASE_REPORT
            || !state.format().keepsUnwatchedReveal()
            || cohort.round().parts().stream().anyMatch(Round.Part::isReady))) {
      endPhase(recorder, Closer.CLOSER_REPORTS);
    }
  }

  /** Scores the open round; or, from the lobby or a reveal, goes on to the next one. */
  public static void endPhase(EventRecorder recorder, Closer closer) {
    SessionFormat format = recorder.state().format();
    Cohort cohort = recorder.cohort();
    if (cohort.phase() == Phase.PHASE_REPORT) {
      closeRound(recorder, closer, false);
      format.afterRound(recorder);
    } else if (cohort.round().number() == cohort.schedule().rounds() || format.isDeserted(cohort)) {
      format.afterLastRound(recorder);
    } else if (cohort.phase() == Phase.PHASE_REVEAL && format.explainsNextRound(recorder)) {
      recorder.record(
          Event.newBuilder().setExplanationBegan(ExplanationBegan.getDefaultInstance()));
    } else {
      openRound(recorder);
      proceed(recorder);
    }
  }

  /** Finishes the session. An open round is scored first if any report in it was acknowledged. */
  public static void endSession(EventRecorder recorder) {
    SessionState state = recorder.state();
    for (Cohort cohort : state.running()) {
      if (cohort.phase() == Phase.PHASE_REPORT
          && cohort.round().parts().stream()
              .anyMatch(
                  part ->
                      part.report() != null
                          && !state.roster().get(part.seat()).isPlayedByServer())) {
        closeRound(recorder.in(cohort), Closer.CLOSER_HOST, true);
      }
    }
    EventRecorder whole = recorder.in(state.whole());
    state.format().beforeEnd(whole);
    whole.record(Event.newBuilder().setFinished(Finished.getDefaultInstance()));
  }

  private static void closeRound(EventRecorder recorder, Closer closer, boolean sessionEnds) {
    Cohort cohort = recorder.cohort();
    cohort.round().parts().stream()
        .flatMap(part -> part.draft().stream())
        .filter(draft -> !recorder.state().roster().get(draft.getSeat()).isRemoved())
        .sorted(Comparator.comparingInt(Drafted::getSeat))
        .toList()
        .forEach(
            draft ->
                recorder.record(
                    Event.newBuilder()
                        .setReported(
                            Reported.newBuilder()
                                .setRound(draft.getRound())
                                .setSeat(draft.getSeat())
                                .setReport(draft.getReport())
                                .setFromDraft(true))));
    Unpaid unpaid =
        closer == Closer.CLOSER_HOST && cohort.round().awaitedCount() > 0
            ? recorder.state().format().unpaidIfCutShort(cohort, sessionEnds)
            : Unpaid.UNPAID_UNSPECIFIED;
    recorder.record(Event.newBuilder().setRoundClosed(Scorer.close(cohort, closer, unpaid)));
  }

  private static void openRound(EventRecorder recorder) {
    SessionState state = recorder.state();
    Cohort cohort = recorder.cohort();
    Dealing dealing = new Dealing(state, cohort);
    dealing
        .missingFillers()
        .forEach(
            strategy ->
                Seating.seatBot(
                    recorder,
                    Joined.newBuilder()
                        .setOccupant(Occupant.OCCUPANT_FILLER_BOT)
                        .setStrategy(strategy),
                    ""));
    recorder.record(Event.newBuilder().setRoundOpened(dealing.deal()));
    cohort.round().parts().stream()
        .map(part -> state.roster().get(part.seat()))
        .filter(Seat::isPlayedByServer)
        .sorted(Comparator.comparingInt(Seat::number))
        .forEach(
            bot ->
                recorder.record(
                    Event.newBuilder()
                        .setReported(
                            Reported.newBuilder()
                                .setRound(cohort.round().number())
                                .setSeat(bot.number())
                                .setReport(
                                    Conversions.span(
                                        recorder.context().reportOf(bot, recorder.now()))))));
  }
}
