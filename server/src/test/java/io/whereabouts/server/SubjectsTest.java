package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.AnswerSurveyRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.Turn;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectsTest extends ServerFixtureTest {
  private static final String PAY = "payment: {currency: GBP, show_up: 2, per_point: 0.01}";

  @Test
  void eachWayOutHasItsOwnCodeAndPaymentRow() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "experiment: online",
            "seats: 2",
            "group_size: 2",
            "rounds: 1",
            "quiz_attempts: 2",
            "seconds_in_lobby: 60",
            "mechanism: midpoint-median",
            "penalty: 10",
            "payment: {currency: GBP, show_up: 2, per_point: 0, fees: {failed_quiz: 0.5}}",
            "completion_codes: {completed: DONE}");
    PlayerFixture decliner = experiment.arrive();
    decliner.calls().consent(ConsentRequest.getDefaultInstance());
    decliner.calls().consent(ConsentRequest.newBuilder().setAgreed(true).build());
    PlayerFixture failer = experiment.reader();
    failer.calls().finishReading(FinishReadingRequest.getDefaultInstance());
    ExperimentFixture.answerQuiz(failer, false);
    assertThat(failer.view().getSubject().getLastAttempt().getCorrectList()).containsOnly(false);
    failer.calls().answerQuiz(AnswerQuizRequest.newBuilder().setAttempt(1).build());
    assertThat(ExperimentFixture.stage(failer)).isEqualTo(Stage.STAGE_QUIZ);
    ExperimentFixture.answerQuiz(failer, false);
    experiment.ready(1);
    fixture.clock.pass(60_000);
    ExperimentFixture.play(experiment.ready(2), 1);
    experiment.arrive();

    assertThat(experiment.hosted.rows("payments.csv"))
        .extracting(row -> row.get("outcome") + " " + row.get("total"))
        .containsExactly(
            "declined 0.00",
            "failed_quiz 0.50",
            "lobby_timeout 2.00",
            "completed 2.00",
            "completed 2.00",
            "session_full 0.00");
    assertThat(Set.copyOf(experiment.column("payments.csv", "completion_code")))
        .hasSize(5)
        .contains("DONE", experiment.hosted.view().getCompletionCodesOrThrow("declined"));
    assertThat(experiment.hosted.export("prolific-bonuses.csv"))
        .isEqualTo("pid2,0.50\npid3,2.00\n");
    assertThat(experiment.hosted.rows("participants.csv").get(0)).containsEntry("treatment", "");
    assertThat(experiment.hosted.rows("quiz.csv"))
        .filteredOn(row -> row.get("player").equals("p2"))
        .hasSize(8);
  }

  @Test
  void oneIdHasOneSeatAndKnowingItTakesNothingOver() {
    SessionFixture hosted = fixture.create("experiment: online");
    JoinRequest.Builder first =
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("5f3a")
            .setJoinKey("the first browser's key");
    assertThat(hosted.join(first)).isEqualTo(hosted.join(first));
    assertRefused(
        ALREADY_EXISTS,
        "already has a seat",
        () -> hosted.join(first.clone().setOutsideId(" 5F3A").setJoinKey("another browser's key")));
    assertRefused(
        INVALID_ARGUMENT,
        "participant ID",
        () ->
            hosted.join(
                JoinRequest.newBuilder().setSubject(true).setOutsideId("{{%PROLIFIC_PID%}}")));
    assertRefused(FAILED_PRECONDITION, "in a browser", () -> hosted.join("From a terminal"));
    assertThat(hosted.view().getSeatsList()).hasSize(1);
  }

  @Test
  void aSlowReaderHoldsNobodyAndGroupsGoAtTheirOwnPace() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "experiment: online",
            "group_size: 2",
            "treatments: [{name: a}, {name: b, mechanism: midpoint-mean}]");
    PlayerFixture slow = experiment.reader();
    fixture.clock.pass(1_000);
    List<PlayerFixture> first = experiment.ready(2);
    List<PlayerFixture> second = experiment.ready(2);
    ExperimentFixture.play(first, 2);
    assertThat(
            Stream.of(first.get(0), second.get(0))
                .map(subject -> subject.view().getProgress().getRound()))
        .containsExactly(3, 1);
    assertThat(ExperimentFixture.stage(slow)).isEqualTo(Stage.STAGE_INSTRUCTIONS);
  }

  @Test
  void somebodyWhoHasGoneIsNotPutInAGroupAndAnOutageIsNotCountedAsWaiting() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture, "{experiment: online, group_size: 2, quiz: no, seconds_in_lobby: 100}");
    PlayerFixture gone = experiment.ready(1).get(0);
    fixture.crashFor(3_600_000);
    fixture.clock.pass(10_000);
    PlayerFixture present = experiment.ready(1).get(0);
    assertThat(ExperimentFixture.stage(present)).isEqualTo(Stage.STAGE_LOBBY);
    assertThat(gone.view().getProgress().getMillisLeft()).isEqualTo(90_000);
    assertThat(ExperimentFixture.stage(present)).isEqualTo(Stage.STAGE_PLAYING);
  }

  @ParameterizedTest
  @CsvSource({"bot, 3, 1", "shrink, 2, 0", "end, 0, 0"})
  void aDropoutIsReplacedOrTheGroupShrinksOrEnds(String rule, int size, int bots) {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, group_size: 3, quiz: no, dropout_after: 2, on_dropout: "
                + rule
                + ", "
                + PAY
                + "}");
    List<PlayerFixture> all = experiment.ready(3);
    List<PlayerFixture> staying = all.subList(0, 2);
    for (int missed = 1; missed <= 2; missed++) {
      assertThat(ExperimentFixture.stage(all.get(2))).isEqualTo(Stage.STAGE_PLAYING);
      staying.forEach(PlayerFixture::reportHonestly);
      fixture.clock.pass(55_000);
    }
    assertThat(ExperimentFixture.receipt(all.get(2)))
        .extracting(Receipt::getOutcome, Receipt::getTotal)
        .containsExactly(Outcome.OUTCOME_DROPPED_OUT, "2.00");
    assertThat(staying.get(0).view().getTurn())
        .extracting(Turn::getGroupSize, Turn::getGroupBots)
        .containsExactly(size, bots);
    assertThat(staying.get(0).view().getSubject().getEndedEarly()).isEqualTo(rule.equals("end"));
    assertThat(experiment.column("participants.csv", "replaces"))
        .filteredOn("p3"::equals)
        .hasSize(bots);
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void everyPaymentCanBeRecomputedFromTheExportAlone() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "experiment: lab",
            "seats: 12",
            "group_size: 3",
            "quiz: no",
            "seed: 3",
            "mechanism: midpoint-mean",
            "blocks: [{rounds: 1, practice: yes}, {rounds: 5}]",
            "payment: {currency: EUR, show_up: 5, per_point: 0.0375, rounds: 3, cap: 11}");
    List<PlayerFixture> subjects = experiment.ready(12);
    ExperimentFixture.play(subjects, 6);
    List<Receipt> shown = subjects.stream().map(ExperimentFixture::receipt).toList();
    fixture.crashFor(1_000);
    assertThat(subjects.stream().map(ExperimentFixture::receipt)).isEqualTo(shown);

    List<Map<String, String>> rounds = experiment.hosted.rows("rounds.csv");
    assertThat(experiment.hosted.rows("payments.csv"))
        .zipSatisfy(
            shown,
            (payment, receipt) -> {
              List<Map<String, String>> paid =
                  rounds.stream()
                      .filter(
                          row ->
                              row.get("player").equals(payment.get("player"))
                                  && row.get("paid").equals("1"))
                      .toList();
              assertThat(paid).hasSize(3).allMatch(row -> row.get("practice").equals("0"));
              BigDecimal points =
                  paid.stream()
                      .map(row -> new BigDecimal(row.get("points")))
                      .reduce(BigDecimal.ZERO, BigDecimal::add);
              BigDecimal total =
                  new BigDecimal(payment.get("fee"))
                      .add(points.multiply(new BigDecimal(payment.get("per_point"))))
                      .min(new BigDecimal(payment.get("cap")));
              assertThat(total.setScale(2, RoundingMode.HALF_UP).toPlainString())
                  .isEqualTo(payment.get("total"))
                  .isEqualTo(receipt.getTotal());
            });
    assertThat(experiment.column("payments.csv", "total"))
        .contains("11.00")
        .anyMatch(total -> !total.equals("11.00"));

    experiment.hosted.copyTo(
        folder.resolve("forged"),
        event ->
            event.getSettled().getSeat() == 2
                ? event.toBuilder()
                    .setSettled(
                        event.getSettled().toBuilder()
                            .setReceipt(shown.get(1).toBuilder().setTotal("99.00")))
                    .build()
                : event);
    try (ServerFixture forged = new ServerFixture(folder.resolve("forged"))) {
      assertThat(new SessionFixture(forged, experiment.hosted.code()).verify().differences())
          .singleElement()
          .asString()
          .startsWith("seat 2: the payment");
    }
  }

  @Test
  void aLabThatStartsShortOrEndsEarlyPaysEveryone() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: lab, seats: 4, group_size: 2, quiz: no, mechanism: constant, "
                + PAY
                + "}");
    experiment.ready(1);
    assertRefused(FAILED_PRECONDITION, "Too few", experiment.hosted::start);
    experiment.ready(2);
    experiment.hosted.start();
    experiment.hosted.view().getSeatsList().stream()
        .filter(SeatStatus::getAwaited)
        .findFirst()
        .ifPresent(
            seat ->
                new PlayerFixture(
                        fixture,
                        fixture
                            .host
                            .getRejoinToken(
                                GetRejoinTokenRequest.newBuilder()
                                    .setCode(experiment.hosted.code())
                                    .setSeat(seat.getSeat())
                                    .build())
                            .getToken())
                    .reportHonestly());
    experiment.hosted.end();
    assertThat(experiment.hosted.rows("payments.csv"))
        .extracting(row -> row.get("outcome") + " " + row.get("total"))
        .containsExactlyInAnyOrder("stopped 2.00", "stopped 2.00", "session_full 2.00");
  }

  @Test
  void aSurveyIsCheckedStoredAsTextAndDescribedInTheCodebook() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, group_size: 1, rounds: 1, quiz: no, survey: [{id: age, type:"
                + " number, question: Age, min: 18, required: yes}, {id: why, question: Why}]}");
    PlayerFixture subject = experiment.ready(1).get(0);
    Consumer<Map<String, String>> answer =
        answers ->
            subject
                .calls()
                .answerSurvey(AnswerSurveyRequest.newBuilder().putAllAnswers(answers).build());
    assertRefused(FAILED_PRECONDITION, "not come to", () -> answer.accept(Map.of("age", "30")));
    ExperimentFixture.play(List.of(subject), 1);
    for (String unfit : List.of("", "17", "NaN", "=1")) {
      assertRefused(INVALID_ARGUMENT, "Age", () -> answer.accept(Map.of("age", unfit)));
    }
    answer.accept(Map.of("age", "30", "why", "=HYPERLINK(1)"));

    assertThat(experiment.hosted.rows("survey.csv").get(0))
        .containsEntry("age", "30")
        .containsEntry("why", "'=HYPERLINK(1)");
    String codebook = experiment.hosted.export("codebook.csv");
    for (String file :
        List.of(
            "rounds",
            "participants",
            "quiz",
            "survey",
            "payments",
            "events",
            "configuration",
            "identities")) {
      assertThat(
              experiment.hosted.export(file + ".csv").lines().findFirst().orElseThrow().split(","))
          .allSatisfy(
              column ->
                  assertThat(codebook)
                      .containsPattern(file + ".csv," + column + ",(text|number),."));
    }
    assertThat(experiment.hosted.export("report.html")).contains("Too few independent groups");
  }

  @Test
  void anonymisingErasesIdsFromTheStoreAndTheLogStillVerifies() throws IOException {
    ExperimentFixture experiment =
        new ExperimentFixture(fixture, "{experiment: online, group_size: 1, rounds: 1, quiz: no}");
    ExperimentFixture.play(experiment.ready(1), 1);
    experiment.hosted.join(
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("needle1")
            .setStudyId("needle2")
            .setOutsideSessionId("needle3"));
    AnonymiseSessionRequest request =
        AnonymiseSessionRequest.newBuilder().setCode(experiment.hosted.code()).build();
    assertRefused(FAILED_PRECONDITION, "End it", () -> fixture.host.anonymiseSession(request));
    experiment.hosted.end();
    assertThat(experiment.hosted.export("identities.csv")).contains("needle1,needle2,needle3");

    fixture.host.anonymiseSession(request);
    assertThat(experiment.hosted.export("identities.csv") + experiment.hosted.view())
        .doesNotContain("needle");
    for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
      assertThat(
              Files.readString(fixture.folder.resolve(file), StandardCharsets.ISO_8859_1)
                  .contains("needle"))
          .as(file)
          .isFalse();
    }
    assertThat(experiment.hosted.verify()).isEqualTo(new Verification(1, List.of()));
  }

  @Test
  void aComputersLinkFindsEachNewSessionOfItsRoomAndCannotBeForged() {
    CreateSessionRequest request =
        CreateSessionRequest.newBuilder()
            .setFile("{experiment: lab, room: lab, roster: r.csv}")
            .putAttachments("r.csv", ByteString.copyFromUtf8("Label\nA1\nA2\n"))
            .build();
    Set<String> links = new HashSet<>();
    for (int session = 0; session < 2; session++) {
      SessionFixture hosted =
          new SessionFixture(
              fixture, fixture.host.createSession(request).getView().getProgress().getCode());
      String path =
          fixture
              .host
              .getRoomLinks(GetRoomLinksRequest.newBuilder().setCode(hosted.code()).build())
              .getLinks(0)
              .getPath();
      links.add(path);
      EnterRoomRequest.Builder computer =
          EnterRoomRequest.newBuilder()
              .setRoom("lab")
              .setLabel("A1")
              .setKey(path.substring(path.indexOf("key=") + 4));
      assertThat(fixture.anyone.enterRoom(computer.build()).getToken()).isEmpty();
      assertThat(
              new PlayerFixture(
                      fixture,
                      fixture
                          .anyone
                          .enterRoom(computer.clone().setTakeSeat(true).build())
                          .getToken())
                  .view()
                  .getName())
          .isEqualTo("A1");
      assertRefused(
          UNAUTHENTICATED,
          "not the link",
          () -> fixture.anyone.enterRoom(computer.clone().setLabel("A2").build()));
      assertRefused(
          FAILED_PRECONDITION,
          "roster",
          () -> hosted.join(JoinRequest.newBuilder().setSubject(true)));
      hosted.end();
      assertThat(fixture.anyone.enterRoom(computer.build()).hasProgress()).isFalse();
    }
    assertThat(links).hasSize(1);
  }
}
