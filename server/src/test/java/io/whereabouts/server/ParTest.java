package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParTest extends ServerFixtureTest {
  @Test
  void honestyPaysAHundredALieItsGainAndSilenceNothing() {
    SessionFixture hosted =
        fixture.create(
            "{seats: 3, seed: 1, mechanism: midpoint-mean, payoff: cost, penalty: 1, points: par}");
    List<PlayerFixture> players = hosted.join(3);
    players.get(0).reportHonestly();
    players.get(1).submit(1, 0, 0);
    hosted.advance();

    SeatResult liar = players.get(1).results().get(0).getOwn();
    double other = middle(players.get(0).results().get(0).getOwn());
    double parFacility = (other + middle(liar)) / 2;
    double par = Math.abs(liar.getMember().getLocation() - parFacility);
    double gain = par - Math.abs(liar.getMember().getLocation() - other / 2);
    assertThat(gain).isNotZero();
    assertThat(liar.getPar().getFacility()).isEqualTo(parFacility);
    assertThat(hosted.column("rounds.csv", "points").stream().map(Double::valueOf))
        .containsExactly(100.0, 100 + gain, 0.0);
    assertThat(Double.valueOf(hosted.column("rounds.csv", "par_loss").get(1))).isEqualTo(par);
    assertThat(players.get(2).view().getMissedRoundsList()).containsExactly(1);
    assertThat(hosted.view().getDebrief(0).getHumans().getMeanGainOfLies()).isEqualTo(gain);
    assertThat(hosted.verify().differences()).isEmpty();

    WhatIfResponse best =
        players.get(1).calls().whatIf(WhatIfRequest.newBuilder().setRound(1).setBest(true).build());
    assertThat(best.getOwn().getPoints())
        .isEqualTo(liar.getPar().getMostPoints())
        .isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quick", "lecture", "town", "beyond"})
  void amongTwoHundredMixedBotsTheHonestFinishLevelAndFewShareFirstPlace(String preset)
      throws IOException {
    List<String> names = List.of("truthful", "exaggerate", "random", "extreme", "endpoint");
    List<String> bots =
        IntStream.range(0, 200).mapToObj(bot -> names.get(bot % names.size())).toList();
    for (int seed = 0; seed < 5; seed++) {
      SessionFile file =
          SessionFile.read(
              Files.readString(Path.of("../examples", preset + ".yaml")) + "seed: " + seed,
              Mechanisms.builtIn());
      List<SeatStatus> seats =
          Simulation.dryRun(file, bots, Mechanisms.builtIn()).getSeatsList().subList(0, 200);

      assertThat(
              seats.stream()
                  .filter(seat -> seat.getStrategy().equals("truthful"))
                  .map(SeatStatus::getRank)
                  .distinct())
          .hasSize(1);
      assertThat(seats.stream().filter(seat -> seat.getRank() == 1))
          .as("seed %d", seed)
          .hasSizeBetween(1, 3);
    }
  }

  @Test
  void aPuzzleShowsTheOthersReportsAndIsMarkedExactly() {
    SessionFixture hosted =
        fixture.create("{seats: 20, seed: 1, mechanism: midpoint-median, puzzles: 1}");
    List<PlayerFixture> players = hosted.join(20);
    assertThat(players.stream().map(player -> player.view().getTurn().getOthersList()))
        .doesNotHaveDuplicates()
        .allMatch(others -> others.size() == 4);
    players.forEach(
        player ->
            player.calls().submit(SubmitRequest.newBuilder().setRound(1).setNoLie(true).build()));

    int solved = 0;
    for (PlayerFixture player : players) {
      RoundResult result = player.results().get(0);
      SeatResult best =
          player
              .calls()
              .whatIf(WhatIfRequest.newBuilder().setRound(1).setBest(true).build())
              .getOwn();
      assertThat(result.getSolved())
          .isEqualTo(best.getMaxRegret() == result.getOwn().getMaxRegret());
      assertThat(result.getOwn().getPoints()).isEqualTo(result.getSolved() ? 100 : 0);
      assertThat(best.getPoints()).isEqualTo(100);
      solved += result.getSolved() ? 1 : 0;
    }
    assertThat(hosted.projector().getPuzzlesSolved()).isEqualTo(solved).isBetween(4, 16);
    assertThat(hosted.rows("rounds.csv")).isEmpty();
    assertThat(hosted.export("puzzles.csv").lines()).hasSize(21);
    assertThat(hosted.verify().differences()).isEmpty();
  }

  private static double middle(SeatResult own) {
    return (own.getKnown().getLow() + own.getKnown().getHigh()) / 2;
  }
}
