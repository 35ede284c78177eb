package io.whereabouts.server.session;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;

/** Takes labelled bots along a subject's whole path, through the calls that people make. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Plays a new experiment, which must have no roster, to its end. */
  public static void play(Session session, List<String> strategies, long now) {
    State state = session.state();
    List<String> tokens = new ArrayList<>();
    for (String strategy : strategies) {
      String id = "bot-" + (tokens.size() + 1);
      String token =
          session.join(
              JoinRequest.newBuilder()
                  .setSubject(true)
                  .setStrategy(strategy)
                  .setJoinKey("a rehearsal's " + id)
                  .setOutsideId(id)
                  .build(),
              now);
      tokens.add(token);
      PlayerCalls player = session.asPlayer(token, now);
      Subject subject = state.subject(player.seat());
      player.asSubject().consent(true);
      player.asSubject().finishReading();
      if (subject.stage == Stage.STAGE_QUIZ) {
        player
            .asSubject()
            .answerQuiz(
                AnswerQuizRequest.newBuilder()
                    .setAttempt(1)
                    .addAllChoices(new Quiz(state.scheduleOf(subject)).answers)
                    .build());
      }
    }
    session.tick(now);
    if (!state.experiment().getOnline()) {
      session.asHost(now).start();
    }
    while (!state.running().isEmpty()) {
      tokens.forEach(token -> act(session, session.asPlayer(token, now), now));
    }
    session.asHost(now).end();
  }

  private static void act(Session session, PlayerCalls player, long now) {
    Seat seat = session.state().roster.get(player.seat());
    Cohort cohort = seat.cohort;
    if (cohort.phase == Phase.PHASE_REPORT && cohort.round.awaits(seat.number)) {
      Interval report = Progression.decide(session.state(), session.views(now), seat);
      SubmitRequest.Builder request =
          SubmitRequest.newBuilder().setRound(cohort.round.number).setReport(Wire.toProto(report));
      player.submit(
          (cohort.book().block().getGuess()
                  ? request.setGuess(report.midpoint().toDouble())
                  : request)
              .build());
    } else if (cohort.phase == Phase.PHASE_REVEAL) {
      player.ready(cohort.round.number);
    }
  }
}
