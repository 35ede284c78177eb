package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.Turn;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How matching groups form, keep their own pace and deal with dropouts. */
class MatchingGroupsTest extends ServerFixtureTest {
  private static final String PAY = "payment: {currency: GBP, show_up: 2, per_point: 0.01}";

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
    staying.stream().limit(size).forEach(PlayerFixture::reportHonestly);
    String report = experiment.hosted.export("report.html");
    assertThat(report)
        .contains("Reports in paid rounds: " + (size == 0 ? 4 : 6), "did not play every round")
        .doesNotContain("cut short");
    assertThat(report.contains("had a stand-in")).isEqualTo(bots > 0);
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }
}
