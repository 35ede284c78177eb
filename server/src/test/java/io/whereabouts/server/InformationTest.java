package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What players see of each other's known intervals. */
class InformationTest extends ServerFixtureTest {
  private static List<Interval> knownOfOthers(List<PlayerFixture> group, PlayerFixture own) {
    return group.stream()
        .filter(other -> !other.equals(own))
        .map(other -> other.view().getTurn().getKnown())
        .sorted(Comparator.comparingDouble(Interval::getLow))
        .toList();
  }

  @Test
  void onlyTheBlockThatSetsTheKeyShowsIntervalsAndTheExportSaysWhich() {
    SessionFixture hosted =
        fixture.create(
            "seats: 3", "blocks: [{rounds: 1}, {rounds: 1, information: intervals, puzzles: 1}]");
    List<PlayerFixture> players = hosted.join(3);
    assertThat(players.get(0).view().getTurn().getOthersKnownList()).isEmpty();

    ExperimentFixture.play(players, 1);
    fixture.crashFor(1_000);
    for (PlayerFixture player : players) {
      assertThat(player.view().getRules().getShowsIntervals()).isTrue();
      assertThat(player.view().getTurn().getOthersKnownList())
          .isEqualTo(knownOfOthers(players, player));
    }

    ExperimentFixture.play(players, 1);
    assertThat(players.get(0).view().getRules().getShowsIntervals()).isFalse();
    assertThat(hosted.column("rounds.csv", "information"))
        .containsExactly("own", "own", "own", "intervals", "intervals", "intervals");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void aLargeGroupIsShownAnEvenSampleFromItsFirstToItsLast() {
    List<PlayerFixture> players =
        fixture.create("seats: 98", "group_size: all", "information: intervals").join(98);

    for (PlayerFixture player : List.of(players.get(0), players.get(97))) {
      List<Interval> all = knownOfOthers(players, player);
      assertThat(player.view().getTurn().getOthersKnownList())
          .isEqualTo(IntStream.range(0, 49).mapToObj(place -> all.get(2 * place)).toList());
    }
  }

  @Test
  void aSubjectAndAStudentSeeTheirBotsIntervals() {
    PlayerFixture subject =
        new ExperimentFixture(
                fixture,
                "{experiment: online, quiz: no, group_size: 3, bots_per_group: 2,"
                    + " treatments: [{information: intervals}]}")
            .ready(1)
            .get(0);
    PlayerFixture student =
        fixture
            .create("{homework: {time_zone: UTC}, group_size: 3, information: intervals}")
            .join(JoinRequest.newBuilder().setStudentId("s1"));

    assertThat(List.of(subject, student))
        .map(player -> player.view().getTurn())
        .extracting(Turn::getOthersKnownCount)
        .containsExactly(2, 2);
  }

  @Test
  void aBotThatSeesTheIntervalsPutsTheMeanNearerToItself() {
    assertThat(costOfBayesian("intervals")).isLessThan(0.9 * costOfBayesian("own"));
  }

  private double costOfBayesian(String information) {
    SessionFixture hosted =
        fixture.create(
            "{seed: 1, rounds: 30, mechanism: midpoint-mean, bots: [bayesian, truthful, truthful],"
                + " seconds_per_reveal: 0, information: "
                + information
                + "}");
    hosted.start();
    fixture.clock.pass(60_000);
    return hosted.rows("rounds.csv").stream()
        .filter(row -> row.get("strategy").equals("bayesian"))
        .mapToDouble(row -> Double.parseDouble(row.get("cost")))
        .average()
        .orElseThrow();
  }
}
