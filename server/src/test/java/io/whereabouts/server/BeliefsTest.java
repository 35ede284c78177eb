package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ExperimentFixture.receipt;
import static io.whereabouts.server.PlayerFixture.interval;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.SubmitRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeliefsTest extends ServerFixtureTest {
  /** Only round 1 asks for a belief, so it is the one drawn. */
  private ExperimentFixture study(String topic, String feedback) {
    return new ExperimentFixture(
        fixture,
        "experiment: online",
        "group_size: 3",
        "quiz: no",
        "seed: 1",
        "length: 200",
        "seconds_per_round: 10",
        "feedback: " + feedback,
        "blocks: [{rounds: 1, belief: " + topic + "}, {rounds: 1}]",
        "payment: {currency: GBP, show_up: 2, per_point: 0.01, belief_prize: 3}");
  }

  private static void submit(PlayerFixture subject, Interval report, double belief) {
    subject
        .calls()
        .submit(SubmitRequest.newBuilder().setRound(1).setReport(report).setBelief(belief).build());
  }

  private static void finish(List<PlayerFixture> group) {
    group.forEach(PlayerFixture::ready);
    ExperimentFixture.play(group, 1);
  }

  private static List<String> bySeat(ExperimentFixture experiment, String column) {
    return experiment.hosted.rows("beliefs.csv").stream()
        .map(row -> row.get("player") + " " + row.get(column))
        .sorted()
        .toList();
  }

  @Test
  void aBeliefAboutPositionIsScoredAgainstTheOthersMidpointsAndReplacesItsRoundsPoints() {
    ExperimentFixture experiment = study("position", "everything");
    List<PlayerFixture> group = experiment.ready(3);
    submit(group.get(0), interval(10, 20), 100);
    submit(group.get(1), interval(45, 45), 45);
    fixture.crashFor(1_000);
    submit(group.get(2), interval(150, 160), 200);
    finish(group);

    assertThat(bySeat(experiment, "truth")).containsExactly("p1 100", "p2 85", "p3 30");
    assertThat(bySeat(experiment, "chance")).containsExactly("p1 100", "p2 96", "p3 27.75");
    Receipt exact = receipt(group.get(0));
    assertThat(exact.getParts().getBelief().getAmount()).isEqualTo("3.00");
    assertThat(exact.getPaidRoundsList()).containsExactly(2);
    assertThat(experiment.column("payments.csv", "belief_round")).containsOnly("1");
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void aBeliefAboutHonestyIsScoredAgainstThoseWhoReportedAndAMissedRoundWinsNothing() {
    ExperimentFixture experiment = study("honesty", "everything");
    List<PlayerFixture> group = experiment.ready(3);
    submit(group.get(0), group.get(0).view().getTurn().getKnown(), 30);
    submit(group.get(1), interval(0, 0), 80);
    fixture.clock.pass(10_000);
    finish(group);

    assertThat(bySeat(experiment, "truth")).containsExactly("p1 0", "p2 100", "p3 50");
    assertThat(bySeat(experiment, "chance")).containsExactly("p1 91", "p2 96", "p3 0");
    BeliefDraw missed = receipt(group.get(2)).getParts().getBelief();
    assertThat(missed.hasBelief()).isFalse();
    assertThat(missed.getAmount()).isEqualTo("0.00");
  }

  @Test
  void aBeliefWinsIfNobodyElseReported() {
    ExperimentFixture experiment = study("honesty", "everything");
    List<PlayerFixture> group = experiment.ready(3);
    submit(group.get(0), interval(0, 0), 100);
    fixture.clock.pass(10_000);
    finish(group);
    assertThat(bySeat(experiment, "amount")).containsExactly("p1 3.00", "p2 0.00", "p3 0.00");
  }

  @Test
  void aBeliefComesWithTheReportIsFinalAndIsShownToNobodyElse() {
    ExperimentFixture experiment = study("honesty", "everything");
    List<PlayerFixture> group = experiment.ready(3);
    PlayerFixture first = group.get(0);
    assertRefused(INVALID_ARGUMENT, "between 0 and 100", () -> first.submit(1, 0, 0));
    for (double unfit : new double[] {-1, 100.5, Double.NaN}) {
      assertRefused(
          INVALID_ARGUMENT, "Add your belief", () -> submit(first, interval(0, 0), unfit));
    }
    submit(first, interval(0, 0), 12.345678);
    submit(first, interval(0, 0), 12.345678);
    assertRefused(ALREADY_EXISTS, "another belief", () -> submit(first, interval(0, 0), 13));
    assertThat(first.view().getTurn().getBelief()).isEqualTo(12.345678);
    assertThat(experiment.hosted.export("events.csv")).contains("belief 12.345678");

    fixture.clock.pass(10_000);
    assertRefused(FAILED_PRECONDITION, "Too late", () -> submit(group.get(1), interval(0, 0), 0));
    assertRefused(ALREADY_EXISTS, "another belief", () -> submit(first, interval(0, 0), 13));
    assertThat(group.get(1).view().toString()).doesNotContain("12.345678");
  }

  @ParameterizedTest
  @CsvSource({
    "honesty, everything, true",
    "honesty, reports, false",
    "position, reports, true",
    "position, own, false"
  })
  void theReceiptShowsNothingThatTheFeedbackHides(String topic, String feedback, boolean shown) {
    ExperimentFixture experiment = study(topic, feedback);
    List<PlayerFixture> group = experiment.ready(3);
    group.forEach(subject -> submit(subject, interval(0, 0), 50));
    finish(group);
    assertThat(receipt(group.get(0)).getParts().getBelief().hasScore()).isEqualTo(shown);
    assertThat(experiment.column("beliefs.csv", "draw")).hasSize(3).doesNotContain("");
  }
}
