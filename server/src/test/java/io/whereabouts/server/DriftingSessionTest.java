package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.proto.v1.JoinRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Known intervals that follow on from the round before. */
class DriftingSessionTest extends ServerFixtureTest {
  /** How far the first player's interval moves between these rounds. */
  private List<Double> moves(List<PlayerFixture> players, int rounds) {
    List<Double> lows = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      lows.add(players.get(0).view().getTurn().getKnown().getLow());
      ExperimentFixture.play(players, 1);
      if (round == 3) {
        fixture.crashFor(1_000);
      }
    }
    return IntStream.range(1, rounds)
        .mapToObj(at -> Math.abs(lows.get(at) - lows.get(at - 1)))
        .toList();
  }

  @Test
  void intervalsDriftOnlyInTheBlockThatSaysSoAndThroughARestart() {
    SessionFixture hosted =
        fixture.create(
            "seed: 1",
            "seats: 2",
            "matching: random",
            "blocks: [{rounds: 4}, {rounds: 8, drift: 2}]");
    List<PlayerFixture> players = hosted.join(2);
    assertThat(players.get(0).view().getRules().hasDrift()).isFalse();
    assertThat(moves(players, 4)).anyMatch(move -> move > 2);
    assertThat(players.get(0).view().getRules().getDrift()).isEqualTo(2);
    assertThat(moves(players, 8)).allMatch(move -> move <= 2).anyMatch(move -> move > 0);
    assertThat(hosted.column("rounds.csv", "drift")).startsWith("").endsWith("2");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void aSubjectsAndAStudentsIntervalsDriftToo() {
    List<PlayerFixture> subject =
        new ExperimentFixture(
                fixture,
                "{experiment: online, seed: 1, quiz: no, group_size: 3, bots_per_group: 2, drift:"
                    + " 2}")
            .ready(1);
    assertThat(moves(subject, 6)).allMatch(move -> move <= 2).anyMatch(move -> move > 0);
    PlayerFixture student =
        fixture
            .create("{homework: {time_zone: UTC}, seed: 1, group_size: 3, drift: 2}")
            .join(JoinRequest.newBuilder().setStudentId("s1"));
    assertThat(moves(List.of(student), 6)).allMatch(move -> move <= 2).anyMatch(move -> move > 0);
  }

  @Test
  void aDriftThatIsLessThanAStepIsRefused() {
    assertThatThrownBy(() -> fixture.create("drift: 0.5"))
        .hasMessageContaining("from the step (1)");
  }
}
