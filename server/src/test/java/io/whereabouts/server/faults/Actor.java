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
final class Actor {
  private final World world;
  private final JoinRequest joining;
  private final boolean consents;
  private final long leavesAt;
  private final Map<Integer, Interval> reports = new HashMap<>();
  private World.Line<PlayerView> line;
  private long heardAt;
  String token;
  PlayerView view;

  Actor(World world, String code, int number) {
    this.world = world;
    joining =
        JoinRequest.newBuilder()
            .setCode(code)
            .setSubject(true)
            .setOutsideId("id" + number)
            .setJoinKey("the join key of player " + number)
            .build();
    consents = world.random.nextInt(15) > 0;
    leavesAt =
        world.random.nextInt(6) == 0
            ? world.clock.now() + world.random.nextInt(40_000)
            : Long.MAX_VALUE;
    world.after(world.random.nextInt(world.random.nextInt(5) == 0 ? 25_000 : 2_000), this::think);
  }

  private void think() {
    if (world.clock.now() > leavesAt
        || (view != null
            && (view.getRemoved() || view.getProgress().getPhase() == Phase.PHASE_FINISHED))) {
      return;
    }
    world.after(300 + world.random.nextInt(2_000), this::think);
    if (token == null) {
      world.call(
          sessions ->
              sessions.find(joining.getCode()).thenCompose(session -> session.join(joining)),
          joined -> world.auditor.joined(joining.getJoinKey(), joined),
          joined -> {
            token = joined.getToken();
            take(joined.getView());
          });
      return;
    }
    if (line == null || line.isGone() || world.clock.now() - heardAt > 10_000) {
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
    heardAt = world.clock.now();
    world.call(
        sessions ->
            sessions
                .findByToken(token)
                .thenCompose(
                    session -> {
                      line =
                          world
                          .new Line<>(
                              shown -> {
                                world.auditor.saw(shown);
                                take(shown);
                              });
                      return session.watchAsPlayer(token, line).thenApply(done -> true);
                    }),
        done -> {},
        done -> {});
  }

  private void take(PlayerView shown) {
    heardAt = world.clock.now();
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
      if (!reports.containsKey(round) || world.strikes("changed mind", 0.5)) {
        long low = world.random.nextLong(900_000_000_000L);
        reports.put(
            round,
            Interval.newBuilder()
                .setLow(low / 1e6)
                .setHigh((low + world.random.nextLong(100_000_000_000L)) / 1e6)
                .build());
      }
      SubmitRequest request =
          SubmitRequest.newBuilder().setRound(round).setReport(reports.get(round)).build();
      world.auditor.sent(seat, request);
      ask(
          player -> player.submit(request),
          stored -> world.auditor.acknowledged(seat, round, stored.getReport()));
    } else if (view.hasTurn()) {
      ask(player -> player.resultsAfter(0), results -> world.auditor.saw(seat, results));
    }
  }

  private void act(Function<PlayerCalls, ?> work) {
    ask(work::apply, answer -> {});
  }

  private <T> void ask(Function<PlayerCalls, T> work, Consumer<T> audit) {
    world.call(
        sessions ->
            sessions.findByToken(token).thenCompose(session -> session.asPlayer(token, work)),
        audit,
        answer -> {});
  }
}
