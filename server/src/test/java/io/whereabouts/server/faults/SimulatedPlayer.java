package io.whereabouts.server.faults;

import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.SubmitRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A player who looks at their newest view now and then, and does what it asks until it is done. */
final class SimulatedPlayer {
  private final SimulatedServer server;
  private final JoinRequest joining;
  private final boolean consents;
  private final long leavesAt;
  private final Map<Integer, Interval> reports = new HashMap<>();
  private SimulatedServer.Line<PlayerView> line;
  private long heardAt;
  String token;
  PlayerView view;

  SimulatedPlayer(SimulatedServer server, String code, int number) {
    this.server = server;
    joining =
        JoinRequest.newBuilder()
            .setCode(code)
            .setSubject(true)
            .setOutsideId("id" + number)
            .setJoinKey("the join key of player " + number)
            .build();
    consents = server.random.nextInt(15) > 0;
    leavesAt =
        server.random.nextInt(6) == 0
            ? server.clock.now() + server.random.nextInt(40_000)
            : Long.MAX_VALUE;
    server.after(
        server.random.nextInt(server.random.nextInt(5) == 0 ? 25_000 : 2_000), this::think);
  }

  private void think() {
    if (server.clock.now() > leavesAt
        || (view != null
            && (view.getRemoved() || view.getProgress().getPhase() == Phase.PHASE_FINISHED))) {
      return;
    }
    server.after(300 + server.random.nextInt(2_000), this::think);
    if (token == null) {
      server.call(
          sessions ->
              sessions.find(joining.getCode()).thenCompose(session -> session.join(joining)),
          joined -> server.auditor.joined(joining.getJoinKey(), joined),
          joined -> {
            token = joined.getToken();
            take(joined.getView());
          });
      return;
    }
    if (line == null || line.isGone() || server.clock.now() - heardAt > 10_000) {
      watch();
    }
    switch (view.getSubject().getStage()) {
      case STAGE_CONSENT -> act(player -> player.asSubject().consent(consents));
      case STAGE_INSTRUCTIONS -> act(player -> player.asSubject().finishReading());
      case STAGE_QUIZ -> answerQuiz();
      case STAGE_SURVEY -> act(player -> player.asSubject().answerSurvey(Map.of()));
      default -> play();
    }
  }

  private void watch() {
    heardAt = server.clock.now();
    server.call(
        sessions ->
            sessions
                .findByToken(token)
                .thenCompose(
                    session -> {
                      line =
                          server
                          .new Line<>(
                              shown -> {
                                server.auditor.saw(shown);
                                take(shown);
                              });
                      return session.watchAsPlayer(token, line).thenApply(done -> true);
                    }),
        done -> {},
        done -> {});
  }

  private void take(PlayerView shown) {
    heardAt = server.clock.now();
    view = view == null || shown.getVersion() >= view.getVersion() ? shown : view;
  }

  /** Each wrong answer is followed by the next choice, so it gets there in a few attempts. */
  private void answerQuiz() {
    SubjectView own = view.getSubject();
    AnswerQuizRequest.Builder attempt =
        AnswerQuizRequest.newBuilder().setAttempt(own.getAttempts() + 1);
    for (int i = 0; i < own.getQuizCount(); i++) {
      attempt.addChoices(
          own.getAttempts() == 0
              ? 0
              : (own.getLastAttempt().getChoices(i) + (own.getLastAttempt().getCorrect(i) ? 0 : 1))
                  % own.getQuiz(i).getChoicesCount());
    }
    act(player -> player.asSubject().answerQuiz(attempt.build()));
  }

  private void play() {
    int round = view.getProgress().getRound();
    int seat = view.getSeat();
    if (view.getProgress().getPhase() == Phase.PHASE_REVEAL) {
      act(player -> player.ready(round));
    } else if (view.hasTurn() && !view.getTurn().hasReport()) {
      if (!reports.containsKey(round) || server.strikes("changed mind", 0.5)) {
        long low = server.random.nextLong(900_000_000_000L);
        reports.put(
            round,
            Interval.newBuilder()
                .setLow(low / 1e6)
                .setHigh((low + server.random.nextLong(100_000_000_000L)) / 1e6)
                .build());
      }
      SubmitRequest request =
          SubmitRequest.newBuilder().setRound(round).setReport(reports.get(round)).build();
      server.auditor.sent(seat, request);
      ask(
          player -> player.submit(request),
          stored -> server.auditor.acknowledged(seat, round, stored.getReport()));
    } else if (view.hasTurn()) {
      ask(player -> player.resultsAfter(0), results -> server.auditor.saw(seat, results));
    }
  }

  private void act(Function<PlayerCalls, ?> work) {
    ask(work::apply, answer -> {});
  }

  private <T> void ask(Function<PlayerCalls, T> work, Consumer<T> audit) {
    server.call(
        sessions ->
            sessions.findByToken(token).thenCompose(session -> session.asPlayer(token, work)),
        audit,
        answer -> {});
  }
}
