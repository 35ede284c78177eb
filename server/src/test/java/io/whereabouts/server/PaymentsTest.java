package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.GetBriefingRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentsTest extends ServerFixtureTest {
  /** Under this mechanism every report pays 100 points, which is 1.00. */
  private ExperimentFixture study(String... more) {
    return new ExperimentFixture(
        fixture,
        "experiment: online",
        "group_size: 2",
        "quiz: no",
        "mechanism: constant",
        String.join("\n", more));
  }

  private static String pay(String more) {
    return "payment: {currency: GBP, show_up: 2, per_point: 0.01" + more + "}";
  }

  @ParameterizedTest
  @CsvSource({"5, 2.00, 4.00", "2, 2.00, 1.00", "0.50, 0.50, 1.00"})
  void prolificsRewardAndTheListedBonusMakeTheTotal(String completed, String reward, String bonus) {
    ExperimentFixture experiment =
        study("rounds: 1", pay(", fees: {completed: " + completed + "}"));
    ExperimentFixture.play(experiment.ready(2), 1);

    assertThat(experiment.column("payments.csv", "prolific_reward"))
        .containsExactly(reward, reward);
    assertThat(experiment.hosted.export("prolific-bonuses.csv").lines())
        .containsExactly("pid1," + bonus, "pid2," + bonus);
    assertThat(experiment.hosted.export("prolific-approvals.csv").lines())
        .containsExactly("pid1", "pid2");
  }

  @Test
  void aRoundThatTheEndCutShortIsScoredButPaidToNobody() {
    ExperimentFixture experiment = study("rounds: 2", pay(""));
    List<PlayerFixture> pair = experiment.ready(2);
    ExperimentFixture.play(pair, 1);
    pair.get(0).reportHonestly();
    experiment.hosted.end();

    assertThat(experiment.hosted.rows("payments.csv"))
        .extracting(
            row -> row.get("outcome") + " " + row.get("paid_rounds") + " " + row.get("total"))
        .containsExactly("stopped r1 3.00", "stopped r1 3.00");
    assertThat(experiment.column("rounds.csv", "paid")).containsExactly("1", "1", "0", "0");
  }

  @Test
  void movingOnBeforeTheDeadlineMakesNobodyADropout() {
    ExperimentFixture experiment = study("rounds: 2", "dropout_after: 1", pay(", rounds: 1"));
    List<PlayerFixture> pair = experiment.ready(2);
    experiment.hosted.advanceGroup(1);
    experiment.hosted.advanceGroup(1);
    ExperimentFixture.play(pair, 1);

    assertThat(experiment.column("payments.csv", "paid_rounds")).containsExactly("r2", "r2");
  }

  @Test
  void movingOnInAnUntimedRoundPaysThoseWhoReported() {
    ExperimentFixture experiment = study("rounds: 2", "seconds_per_round: none", pay(""));
    List<PlayerFixture> pair = experiment.ready(2);
    pair.get(0).reportHonestly();
    experiment.hosted.advanceGroup(1);
    experiment.hosted.advanceGroup(1);
    ExperimentFixture.play(pair, 1);

    assertThat(experiment.column("payments.csv", "paid_rounds")).containsExactly("r1 r2", "r2");
  }

  @Test
  void onlyFeesThatCanApplyAreShownBeforeConsent() {
    ExperimentFixture experiment =
        study(
            "seconds_in_lobby: 60",
            "dropout_after: 2",
            "consent: Our own text.",
            pay(", fees: {dropped_out: 0.5}"));

    assertThat(
            experiment
                .arrive()
                .calls()
                .getBriefing(GetBriefingRequest.getDefaultInstance())
                .getFeesList())
        .extracting(
            fee ->
                ExperimentDesign.word(fee.getOutcome())
                    + " "
                    + fee.getAmount()
                    + (fee.getWithPoints() ? "+" : ""))
        .containsExactly(
            "completed 2.00+",
            "declined 0.00",
            "lobby_timeout 2.00",
            "session_full 2.00",
            "dropped_out 0.50",
            "removed 2.00",
            "stopped 2.00+");
  }

  @Test
  void aRehearsalIsMarkedAndNeitherPaidNorAnalysedNorGivenARealPlace() {
    ExperimentFixture experiment = study("seats: 2", "rounds: 1", pay(""));
    List<PlayerFixture> trial = experiment.ready("rehearsal-1", "rehearsal-2");
    ExperimentFixture.play(trial, 1);
    assertThat(trial.get(0).view().getSubject().getRehearsedReceipt().getTotal()).isEqualTo("3.00");
    assertThat(experiment.hosted.export("report.html")).contains("No paid round");
    ExperimentFixture.play(experiment.ready("typed-by-a-friend", "60ffe5c8371090c7041d43aa"), 1);

    assertThat(experiment.hosted.export("prolific-bonuses.csv"))
        .isEqualTo("60ffe5c8371090c7041d43aa,1.00\n");
    assertThat(experiment.column("payments.csv", "prolific_bonus"))
        .containsExactly("", "", "", "1.00");
    experiment.hosted.end();
    fixture.host.anonymiseSession(
        AnonymiseSessionRequest.newBuilder().setCode(experiment.hosted.code()).build());
    assertThat(experiment.column("payments.csv", "total"))
        .containsExactly("0.00", "0.00", "3.00", "3.00");
    assertThat(experiment.column("rounds.csv", "rehearsal")).containsExactly("1", "1", "0", "0");
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void theReportNamesAGroupInWhichARehearsalMetARealSubject() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: lab, seats: 2, group_size: 2, rounds: 1, quiz: no, " + pay("") + "}");
    ExperimentFixture.play(experiment.ready("rehearsal-1", ""), 1);

    assertThat(experiment.column("participants.csv", "rehearsal")).containsExactly("1", "0");
    assertThat(experiment.hosted.export("report.html"))
        .contains("1 of 1 matching groups", "a rehearsal seat in a subject's place");
  }
}
