package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.Stage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What subjects are paid, however they leave. */
class SubjectPaymentsTest extends ServerFixtureTest {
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
        .hasSize(6);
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
}
