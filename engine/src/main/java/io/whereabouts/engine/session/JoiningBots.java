package io.whereabouts.engine.session;

import io.whereabouts.bots.kit.TaskAnswers;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Takes labelled bots through an experiment or homework, through the calls that people make. */
public final class JoiningBots {
  private JoiningBots() {}

  /** Plays a new session, which must have no roster or opening times, to its end. */
  public static void play(Session session, List<String> strategies, long now) {
    play(session, strategies, (state, seat) -> seat.strategy(), now);
  }

  /**
   * The same, but each report is by the strategy that is chosen for it. The log then does not say
   * how the bots played, so do not store it.
   */
  public static void play(
      Session session,
      List<String> strategies,
      BiFunction<SessionState, Seat, String> choice,
      long now) {
    SessionState state = session.state();
    List<String> tokens = new ArrayList<>();
    for (String strategy : strategies) {
      String id = "bot-" + (tokens.size() + 1);
      String token =
          session.join(
              JoinRequest.newBuilder()
                  .setSubject(true)
                  .setStrategy(strategy)
                  .setJoinKey("a simulation's " + id)
                  .setOutsideId(id)
                  .build(),
              now);
      tokens.add(token);
      if (state.plan().hasExperiment()) {
        session.asPlayer(token, now).asSubject().passAsBot();
      }
    }
    session.tick(now);
    if (state.plan().hasExperiment() && !state.plan().getExperiment().getOnline()) {
      session.asHost(now).start();
    }
    while (!state.running().isEmpty()) {
      tokens.forEach(token -> act(session, session.asPlayer(token, now), choice, now));
    }
    if (state.plan().hasExperiment()) {
      tokens.forEach(token -> session.asPlayer(token, now).priceLists().answerAsBot());
    }
    session.asHost(now).end();
  }

  private static void act(
      Session session,
      PlayerCalls player,
      BiFunction<SessionState, Seat, String> choice,
      long now) {
    Seat seat = session.state().roster().get(player.seat());
    Cohort cohort = session.state().cohortOf(seat);
    if (cohort.phase() == Phase.PHASE_REPORT && cohort.round().awaits(seat.number())) {
      Interval report =
          BotReports.of(session.state(), seat, choice.apply(session.state(), seat), now);
      player.submit(TaskAnswers.submission(cohort.round().number(), report, cohort.book().rules()));
    } else if (cohort.phase() == Phase.PHASE_REVEAL) {
      player.ready(cohort.round().number());
    }
  }
}
