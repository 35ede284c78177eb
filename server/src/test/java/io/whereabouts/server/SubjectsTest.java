package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.Rig.assertRefused;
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

class SubjectsTest extends RigTest {
  private static final String PAY = "payment: {currency: GBP, show_up: 2, per_point: 0.01}";

  @Test
  void eachWayOutHasItsOwnCodeAndPaymentRow() {
    Lab lab =
        new Lab(
            rig,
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
    Player decliner = lab.arrive();
    decliner.calls().consent(ConsentRequest.getDefaultInstance());
    decliner.calls().consent(ConsentRequest.newBuilder().setAgreed(true).build());
    Player failer = lab.reader();
    failer.calls().finishReading(FinishReadingRequest.getDefaultInstance());
    Lab.answerQuiz(failer, false);
    assertThat(failer.view().getSubject().getLastAttempt().getCorrectList()).containsOnly(false);
    failer.calls().answerQuiz(AnswerQuizRequest.newBuilder().setAttempt(1).build());
    assertThat(Lab.stage(failer)).isEqualTo(Stage.STAGE_QUIZ);
    Lab.answerQuiz(failer, false);
    lab.ready(1);
    rig.clock.pass(60_000);
    Lab.play(lab.ready(2), 1);
    lab.arrive();

    assertThat(lab.table.rows("payments.csv"))
        .extracting(row -> row.get("outcome") + " " + row.get("total"))
        .containsExactly(
            "declined 0.00",
            "failed_quiz 0.50",
            "lobby_timeout 2.00",
            "completed 2.00",
            "completed 2.00",
            "session_full 0.00");
    assertThat(Set.copyOf(lab.column("payments.csv", "completion_code")))
        .hasSize(5)
        .contains("DONE", lab.table.view().getCompletionCodesOrThrow("declined"));
    assertThat(lab.table.export("prolific-bonuses.csv")).isEqualTo("pid2,0.50\npid3,2.00\n");
    assertThat(lab.table.rows("participants.csv").get(0)).containsEntry("treatment", "");
    assertThat(lab.table.rows("quiz.csv"))
        .filteredOn(row -> row.get("player").equals("p2"))
        .hasSize(8);
  }

  @Test
  void oneIdHasOneSeatAndKnowingItTakesNothingOver() {
    Table table = rig.create("experiment: online");
    JoinRequest.Builder first =
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("5f3a")
            .setJoinKey("the first browser's key");
    assertThat(table.join(first)).isEqualTo(table.join(first));
    assertRefused(
        ALREADY_EXISTS,
        "already has a seat",
        () -> table.join(first.clone().setOutsideId(" 5F3A").setJoinKey("another browser's key")));
    assertRefused(
        INVALID_ARGUMENT,
        "participant ID",
        () ->
            table.join(
                JoinRequest.newBuilder().setSubject(true).setOutsideId("{{%PROLIFIC_PID%}}")));
    assertRefused(FAILED_PRECONDITION, "in a browser", () -> table.join("From a terminal"));
    assertThat(table.view().getSeatsList()).hasSize(1);
  }

  @Test
  void aSlowReaderHoldsNobodyAndGroupsGoAtTheirOwnPace() {
    Lab lab =
        new Lab(
            rig,
            "experiment: online",
            "group_size: 2",
            "treatments: [{name: a}, {name: b, mechanism: midpoint-mean}]");
    Player slow = lab.reader();
    rig.clock.pass(1_000);
    List<Player> first = lab.ready(2);
    List<Player> second = lab.ready(2);
    Lab.play(first, 2);
    assertThat(
            Stream.of(first.get(0), second.get(0))
                .map(subject -> subject.view().getProgress().getRound()))
        .containsExactly(3, 1);
    assertThat(Lab.stage(slow)).isEqualTo(Stage.STAGE_INSTRUCTIONS);
  }

  @Test
  void somebodyWhoHasGoneIsNotPutInAGroupAndAnOutageIsNotCountedAsWaiting() {
    Lab lab = new Lab(rig, "{experiment: online, group_size: 2, quiz: no, seconds_in_lobby: 100}");
    Player gone = lab.ready(1).get(0);
    rig.crashFor(3_600_000);
    rig.clock.pass(10_000);
    Player present = lab.ready(1).get(0);
    assertThat(Lab.stage(present)).isEqualTo(Stage.STAGE_LOBBY);
    assertThat(gone.view().getProgress().getMillisLeft()).isEqualTo(90_000);
    assertThat(Lab.stage(present)).isEqualTo(Stage.STAGE_PLAYING);
  }

  @ParameterizedTest
  @CsvSource({"bot, 3, 1", "shrink, 2, 0", "end, 0, 0"})
  void aDropoutIsReplacedOrTheGroupShrinksOrEnds(String rule, int size, int bots) {
    Lab lab =
        new Lab(
            rig,
            "{experiment: online, group_size: 3, quiz: no, dropout_after: 2, on_dropout: "
                + rule
                + ", "
                + PAY
                + "}");
    List<Player> all = lab.ready(3);
    List<Player> staying = all.subList(0, 2);
    for (int missed = 1; missed <= 2; missed++) {
      assertThat(Lab.stage(all.get(2))).isEqualTo(Stage.STAGE_PLAYING);
      staying.forEach(Player::reportHonestly);
      rig.clock.pass(55_000);
    }
    assertThat(Lab.receipt(all.get(2)))
        .extracting(Receipt::getOutcome, Receipt::getTotal)
        .containsExactly(Outcome.OUTCOME_DROPPED_OUT, "2.00");
    assertThat(staying.get(0).view().getTurn())
        .extracting(Turn::getGroupSize, Turn::getGroupBots)
        .containsExactly(size, bots);
    assertThat(staying.get(0).view().getSubject().getEndedEarly()).isEqualTo(rule.equals("end"));
    assertThat(lab.column("participants.csv", "replaces")).filteredOn("p3"::equals).hasSize(bots);
    assertThat(lab.table.verify().differences()).isEmpty();
  }

  @Test
  void everyPaymentCanBeRecomputedFromTheExportAlone() {
    Lab lab =
        new Lab(
            rig,
            "experiment: lab",
            "seats: 12",
            "group_size: 3",
            "quiz: no",
            "seed: 3",
            "mechanism: midpoint-mean",
            "blocks: [{rounds: 1, practice: yes}, {rounds: 5}]",
            "payment: {currency: EUR, show_up: 5, per_point: 0.0375, rounds: 3, cap: 11}");
    List<Player> subjects = lab.ready(12);
    Lab.play(subjects, 6);
    List<Receipt> shown = subjects.stream().map(Lab::receipt).toList();
    rig.crashFor(1_000);
    assertThat(subjects.stream().map(Lab::receipt)).isEqualTo(shown);

    List<Map<String, String>> rounds = lab.table.rows("rounds.csv");
    assertThat(lab.table.rows("payments.csv"))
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
    assertThat(lab.column("payments.csv", "total"))
        .contains("11.00")
        .anyMatch(total -> !total.equals("11.00"));

    lab.table.copyTo(
        folder.resolve("forged"),
        event ->
            event.getSettled().getSeat() == 2
                ? event.toBuilder()
                    .setSettled(
                        event.getSettled().toBuilder()
                            .setReceipt(shown.get(1).toBuilder().setTotal("99.00")))
                    .build()
                : event);
    try (Rig forged = new Rig(folder.resolve("forged"))) {
      assertThat(new Table(forged, lab.table.code()).verify().differences())
          .singleElement()
          .asString()
          .startsWith("seat 2: the payment");
    }
  }

  @Test
  void aLabThatStartsShortOrEndsEarlyPaysEveryone() {
    Lab lab =
        new Lab(
            rig,
            "{experiment: lab, seats: 4, group_size: 2, quiz: no, mechanism: constant, "
                + PAY
                + "}");
    lab.ready(1);
    assertRefused(FAILED_PRECONDITION, "Too few", lab.table::start);
    lab.ready(2);
    lab.table.start();
    lab.table.view().getSeatsList().stream()
        .filter(SeatStatus::getAwaited)
        .findFirst()
        .ifPresent(
            seat ->
                new Player(
                        rig,
                        rig.host
                            .getRejoinToken(
                                GetRejoinTokenRequest.newBuilder()
                                    .setCode(lab.table.code())
                                    .setSeat(seat.getSeat())
                                    .build())
                            .getToken())
                    .reportHonestly());
    lab.table.end();
    assertThat(lab.table.rows("payments.csv"))
        .extracting(row -> row.get("outcome") + " " + row.get("total"))
        .containsExactlyInAnyOrder("stopped 2.00", "stopped 2.00", "session_full 2.00");
  }

  @Test
  void aSurveyIsCheckedStoredAsTextAndDescribedInTheCodebook() {
    Lab lab =
        new Lab(
            rig,
            "{experiment: online, group_size: 1, rounds: 1, quiz: no, survey: [{id: age, type:"
                + " number, question: Age, min: 18, required: yes}, {id: why, question: Why}]}");
    Player subject = lab.ready(1).get(0);
    Consumer<Map<String, String>> answer =
        answers ->
            subject
                .calls()
                .answerSurvey(AnswerSurveyRequest.newBuilder().putAllAnswers(answers).build());
    assertRefused(FAILED_PRECONDITION, "not come to", () -> answer.accept(Map.of("age", "30")));
    Lab.play(List.of(subject), 1);
    for (String unfit : List.of("", "17", "NaN", "=1")) {
      assertRefused(INVALID_ARGUMENT, "Age", () -> answer.accept(Map.of("age", unfit)));
    }
    answer.accept(Map.of("age", "30", "why", "=HYPERLINK(1)"));

    assertThat(lab.table.rows("survey.csv").get(0))
        .containsEntry("age", "30")
        .containsEntry("why", "'=HYPERLINK(1)");
    String codebook = lab.table.export("codebook.csv");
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
      assertThat(lab.table.export(file + ".csv").lines().findFirst().orElseThrow().split(","))
          .allSatisfy(
              column ->
                  assertThat(codebook)
                      .containsPattern(file + ".csv," + column + ",(text|number),."));
    }
    assertThat(lab.table.export("report.html")).contains("Too few independent groups");
  }

  @Test
  void anonymisingErasesIdsFromTheStoreAndTheLogStillVerifies() throws IOException {
    Lab lab = new Lab(rig, "{experiment: online, group_size: 1, rounds: 1, quiz: no}");
    Lab.play(lab.ready(1), 1);
    lab.table.join(
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("needle1")
            .setStudyId("needle2")
            .setOutsideSessionId("needle3"));
    AnonymiseSessionRequest request =
        AnonymiseSessionRequest.newBuilder().setCode(lab.table.code()).build();
    assertRefused(FAILED_PRECONDITION, "End it", () -> rig.host.anonymiseSession(request));
    lab.table.end();
    assertThat(lab.table.export("identities.csv")).contains("needle1,needle2,needle3");

    rig.host.anonymiseSession(request);
    assertThat(lab.table.export("identities.csv") + lab.table.view()).doesNotContain("needle");
    for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
      assertThat(
              Files.readString(rig.folder.resolve(file), StandardCharsets.ISO_8859_1)
                  .contains("needle"))
          .as(file)
          .isFalse();
    }
    assertThat(lab.table.verify()).isEqualTo(new Verification(1, List.of()));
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
      Table table =
          new Table(rig, rig.host.createSession(request).getView().getProgress().getCode());
      String path =
          rig.host
              .getRoomLinks(GetRoomLinksRequest.newBuilder().setCode(table.code()).build())
              .getLinks(0)
              .getPath();
      links.add(path);
      EnterRoomRequest.Builder computer =
          EnterRoomRequest.newBuilder()
              .setRoom("lab")
              .setLabel("A1")
              .setKey(path.substring(path.indexOf("key=") + 4));
      assertThat(rig.anyone.enterRoom(computer.build()).getToken()).isEmpty();
      assertThat(
              new Player(
                      rig,
                      rig.anyone.enterRoom(computer.clone().setTakeSeat(true).build()).getToken())
                  .view()
                  .getName())
          .isEqualTo("A1");
      assertRefused(
          UNAUTHENTICATED,
          "not the link",
          () -> rig.anyone.enterRoom(computer.clone().setLabel("A2").build()));
      assertRefused(
          FAILED_PRECONDITION,
          "roster",
          () -> table.join(JoinRequest.newBuilder().setSubject(true)));
      table.end();
      assertThat(rig.anyone.enterRoom(computer.build()).hasProgress()).isFalse();
    }
    assertThat(links).hasSize(1);
  }
}
