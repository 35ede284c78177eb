package io.whereabouts.server.faults;

import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.SaveDraftRequest;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A player who looks at their newest view now and then, and does what it asks until it is done. */
final class SimulatedPlayer {
  static final String RUDE_NAME = "sh1thead";

  private static final int MOST_DEVICES = 3;

  private final SimulatedServer server;
  private final Kind kind;
  private final String person;
  private final boolean consents;
  private final long leavesAt;
  private final Map<Integer, Interval> reports = new HashMap<>();
  private JoinRequest joining;
  private boolean seated;
  private int devices;
  private long drafts;
  private SimulatedServer.Line<PlayerView> line;
  private long heardAt;
  String token;
  PlayerView view;

  SimulatedPlayer(SimulatedServer server, Kind kind, String code, int number) {
    this.server = server;
    this.kind = kind;
    person = "student" + number + "@example.org";
    joining =
        JoinRequest.newBuilder()
            .setCode(code)
            .setSubject(true)
            .setOutsideId("id" + number)
            .setStudentId(person)
            .setName(number == 0 ? RUDE_NAME : "Sam")
            .setJoinKey("the join key of player " + number)
            .build();
    consents = server.random.nextInt(15) > 0;
    leavesAt =
        server.random.nextInt(6) == 0
            ? server.clock.now() + server.random.nextInt(40_000)
            : Long.MAX_VALUE;
  }

  void arrive() {
    server.after(
        server.random.nextInt(server.random.nextInt(5) == 0 ? 25_000 : 2_000), this::think);
  }

  private void think() {
    if (server.clock.now() > leavesAt
        || (view != null
            && ((view.getRemoved() && kind.isExperiment())
                || view.getProgress().getPhase() == Phase.PHASE_FINISHED))) {
      return;
    }
    server.afterWaking(300 + server.random.nextInt(2_000), this::think);
    if (!seated) {
      join();
      return;
    }
    if (!view.getResumeCode().isEmpty()) {
      tryOtherDevices();
    }
    if (line == null || line.isGone() || server.clock.now() - heardAt > 10_000) {
      watch();
    }
    switch (view.getSubject().getStage()) {
      case STAGE_CONSENT -> act(player -> player.asSubject().consent(consents));
      case STAGE_INSTRUCTIONS -> act(player -> player.asSubject().finishReading());
      case STAGE_QUIZ -> answerQuiz();
      case STAGE_PRICE_LISTS -> answerPriceList();
      case STAGE_SURVEY -> act(player -> player.asSubject().answerSurvey(Map.of()));
      default -> play();
    }
  }

  private void join() {
    JoinRequest request = joining;
    server.call(
        sessions -> sessions.find(request.getCode()).thenCompose(session -> session.join(request)),
        joined -> server.auditor.joined(person, joined),
        joined -> {
          token = joined.getToken();
          seated = request.equals(joining);
          take(joined.getView());
        });
  }

  /** The student's own next device, and that of a classmate who knows only the ID. */
  private void tryOtherDevices() {
    if (devices < MOST_DEVICES && server.strikes("change of device", 0.1)) {
      joining =
          joining.toBuilder()
              .setJoinKey("device " + ++devices + " of " + person)
              .setStudentId(" " + person.toUpperCase(Locale.ROOT))
              .setResumeCode(view.getResumeCode())
              .build();
      seated = false;
      line = null;
    } else if (server.strikes("classmate with the ID", 0.05)) {
      JoinRequest request =
          joining.toBuilder()
              .setJoinKey("a classmate of " + person)
              .setResumeCode(server.random.nextBoolean() ? "" : "BCDFG-HJKLM")
              .build();
      server.call(
          sessions ->
              sessions.find(request.getCode()).thenCompose(session -> session.join(request)),
          joined -> Auditor.require(false, "an ID alone gave a seat"),
          joined -> {});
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

  /** It guesses at first, and gets there within three attempts. */
  private void answerQuiz() {
    SubjectView own = view.getSubject();
    AnswerQuizRequest.Builder attempt =
        AnswerQuizRequest.newBuilder().setAttempt(own.getAttempts() + 1);
    for (int i = 0; i < own.getQuizCount(); i++) {
      attempt.addChoices(
          own.getAttempts() < view.getSeat() % 3
              ? 0
              : QuizAnswers.choice(own.getQuiz(i), Mechanisms.builtIn()));
    }
    act(player -> player.asSubject().answerQuiz(attempt.build()));
  }

  /** Each try has other choices, of which only the first that is stored may count. */
  private void answerPriceList() {
    PriceList list = view.getSubject().getPriceList().getList();
    AnswerPriceListRequest.Builder answer =
        AnswerPriceListRequest.newBuilder()
            .setList(list.getNumber())
            .setColourValue(1 + server.random.nextInt(2));
    list.getRowsList().forEach(row -> answer.addChoicesValue(1 + server.random.nextInt(2)));
    int seat = view.getSeat();
    ask(
        player -> player.priceLists().answer(answer.build()),
        stored -> server.auditor.tasks.acknowledged(seat, answer.build()));
  }

  private void play() {
    int round = view.getProgress().getRound();
    int seat = view.getSeat();
    if (view.getProgress().getPhase() == Phase.PHASE_REVEAL) {
      act(player -> player.ready(round));
    } else if (view.hasTurn() && !view.getTurn().hasReport()) {
      if (!kind.isExperiment() && server.strikes("draft", 0.9)) {
        saveDraft(seat, round);
      } else {
        submit(seat, round);
      }
    } else if (view.hasTurn()) {
      ask(player -> player.resultsAfter(0), results -> server.auditor.saw(seat, results));
    }
  }

  /** It pays no heed to the closing time of homework, which is for the server to keep. */
  private void submit(int seat, int round) {
    Interval known = view.getTurn().getKnown();
    if (!reports.containsKey(round) || server.strikes("changed mind", 0.5)) {
      reports.put(round, server.random.nextInt(3) == 0 ? known : anyReport());
    }
    Interval report = reports.get(round);
    SubmitRequest.Builder request =
        SubmitRequest.newBuilder().setRound(round).setBelief(TaskAudit.belief(seat, round));
    if (view.getRules().getPuzzles() && report.equals(known)) {
      request.setNoLie(true);
    } else {
      request.setReport(report);
    }
    server.auditor.sent(seat, round, report);
    ask(
        player -> player.submit(request.build()),
        stored -> server.auditor.acknowledged(seat, round, stored.getReport()));
  }

  private void saveDraft(int seat, int round) {
    SaveDraftRequest draft =
        SaveDraftRequest.newBuilder()
            .setRound(round)
            .setReport(anyReport())
            .setSequence(++drafts)
            .build();
    server.auditor.drafts.sent(seat, draft);
    ask(player -> player.saveDraft(draft), kept -> server.auditor.drafts.acknowledged(seat, draft));
  }

  private Interval anyReport() {
    long low = server.random.nextLong(900_000_000_000L);
    return Interval.newBuilder()
        .setLow(low / 1e6)
        .setHigh((low + server.random.nextLong(100_000_000_000L)) / 1e6)
        .build();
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
