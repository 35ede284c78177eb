package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.PERMISSION_DENIED;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.grpc.Status;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Source;
import io.whereabouts.proto.v1.Standing;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundsTest extends ServerFixtureTest {
  @Test
  void aFullLobbyStartsAndTheLastReportClosesTheRound() {
    SessionFixture hosted = fixture.create("seats: 3", "rounds: 1");
    List<PlayerFixture> players = hosted.join(3);
    players.get(0).submit(1, 12, 20);
    players.get(1).submit(1, 41, 49);
    assertThat(hosted.progress().getWaitingFor()).isEqualTo(1);
    players.get(2).submit(1, 70, 78);

    GroupResult group = players.get(0).view().getLastResult().getGroup();
    assertThat(group.getFacility()).isEqualTo(45);
    assertThat(group.getMembersList())
        .extracting(MemberResult::getVote)
        .containsExactlyInAnyOrder(15.0, 45.0, 75.0);

    players.forEach(PlayerFixture::ready);
    PlayerView last = players.get(0).view();
    assertThat(last.getProgress().getPhase()).isEqualTo(Phase.PHASE_FINISHED);
    assertThat(last.getStandingsList())
        .hasSize(3)
        .isSortedAccordingTo(Comparator.comparing(Standing::getPoints).reversed());
  }

  @Test
  void aSilentPlayerEarnsNothingAndTheMechanismRunsOnTheRest() {
    SessionFixture hosted =
        fixture.create("seats: 2", "seconds_per_round: 30", "mechanism: midpoint-mean");
    List<PlayerFixture> players = hosted.join(2);
    players.get(0).submit(1, 10, 20);
    fixture.clock.pass(29_999);
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(1);
    fixture.clock.pass(1);

    RoundResult result = players.get(1).view().getLastResult();
    assertThat(result.getGroup().getFacility()).isEqualTo(15);
    assertThat(result.getOwn().getMember().getSource()).isEqualTo(Source.SOURCE_TIMEOUT);
    assertThat(result.getOwn().getPoints()).isZero();
    assertThat(result.getOwn().getCost())
        .isEqualTo(Math.abs(result.getOwn().getMember().getLocation() - 15));
    assertThat(result.getOwn().getRegret()).isNotNegative();
  }

  @Test
  void blocksChangeTheRulesAndRevealsEndOnTime() {
    SessionFixture hosted =
        fixture.create(
            "seats: 1",
            "seconds_per_reveal: 5",
            "blocks:",
            "- {rounds: 1, mechanism: constant}",
            "- {rounds: 1, delta: 4}");
    PlayerFixture player = hosted.join("Ada");
    assertThat(player.view().getRules().getMechanism()).isEqualTo("constant");
    player.reportHonestly();
    fixture.clock.pass(5_000);

    PlayerView view = player.view();
    assertThat(view.getProgress().getRound()).isEqualTo(2);
    assertThat(view.getRules().getMechanism()).isEqualTo("equispaced-median");
    assertThat(view.getTurn().getKnown().getHigh() - view.getTurn().getKnown().getLow())
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void aPauseStopsTheClockAndHoldsTheRound() {
    SessionFixture hosted = fixture.create("seats: 1", "seconds_per_round: 30");
    PlayerFixture player = hosted.join("Ada");
    fixture.clock.pass(10_000);
    hosted.pause();
    fixture.clock.pass(100_000);
    player.reportHonestly();
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(20_000);
    assertThat(hosted.progress().getPhase()).isEqualTo(Phase.PHASE_REPORT);

    hosted.resume();
    assertThat(hosted.rows("rounds.csv").get(0)).containsEntry("decision_seconds", "10");
  }

  @Test
  void aRepeatedCallHasOneEffect() {
    CreateSessionRequest create =
        CreateSessionRequest.newBuilder()
            .setFile("seconds_per_round: 30")
            .setRequestId("one")
            .build();
    SessionFixture hosted =
        new SessionFixture(
            fixture, fixture.host.createSession(create).getView().getProgress().getCode());
    assertThat(fixture.host.createSession(create).getView().getProgress().getCode())
        .isEqualTo(hosted.code());
    JoinRequest.Builder join = JoinRequest.newBuilder().setJoinKey("a key of sixteen or more");
    PlayerFixture player = hosted.join(join);
    assertThat(hosted.join(join)).isEqualTo(player);
    hosted.join("Bo");

    for (int twice = 0; twice < 2; twice++) {
      hosted.start();
      hosted.extend(15, "more");
      player.submit(1, 41, 49);
    }
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(45_000);
    hosted.advance(1, Phase.PHASE_REPORT);
    hosted.advance(1, Phase.PHASE_REPORT);

    assertThat(player.submit(1, 41, 49)).isEqualTo(PlayerFixture.interval(41, 49));
    assertThat(hosted.log())
        .extracting(event -> event.getKindCase().name())
        .containsExactly(
            "CREATED", "JOINED", "JOINED", "ROUND_OPENED", "EXTENDED", "REPORTED", "ROUND_CLOSED");
  }

  @Test
  void aLatecomerPlaysFromTheNextRound() {
    SessionFixture hosted = fixture.create();
    PlayerFixture early = hosted.join("Ada");
    hosted.start();
    PlayerFixture late = hosted.join("Bo");
    assertThat(late.view().hasTurn()).isFalse();
    assertRefused(FAILED_PRECONDITION, "from the next round", () -> late.submit(1, 41, 49));

    early.reportHonestly();
    early.ready();
    assertThat(late.view().getTurn().getGroupSize()).isEqualTo(2);
  }

  @Test
  void aRemovedPlayerIsNoLongerWaitedForOrDealtIn() {
    SessionFixture hosted = fixture.create("seats: 2");
    List<PlayerFixture> players = hosted.join(2);
    StreamRecorder<?, WatchResponse> recorder = players.get(1).watch(StreamRecorder.ALL);
    players.get(0).reportHonestly();
    hosted.remove(2);
    assertThat(hosted.progress().getPhase()).isEqualTo(Phase.PHASE_REVEAL);
    assertThat(recorder.last().getView().getRemoved()).isTrue();
    assertThat(recorder.ending).isEqualTo(Status.OK);

    hosted.advance();
    assertThat(hosted.groups()).containsExactly(Set.of(1));
    assertRefused(PERMISSION_DENIED, "removed", () -> players.get(1).submit(2, 41, 49));
  }

  @Test
  void endingScoresARoundOnlyIfAPlayerHasReportedInIt() {
    SessionFixture reported = fixture.create("seats: 2");
    reported.join(2).get(0).reportHonestly();
    reported.end();
    SessionFixture untouched = fixture.create("seats: 2", "bots: truthful");
    untouched.join(1);
    untouched.end();

    assertThat(reported.rows("rounds.csv"))
        .extracting(row -> row.get("source"))
        .containsExactly("human", "timeout");
    assertThat(untouched.rows("rounds.csv")).isEmpty();
  }

  @Test
  void aWhatIfMovesOnlyTheAskersReport() {
    SessionFixture hosted = fixture.create("seats: 2", "mechanism: midpoint-mean");
    List<PlayerFixture> players = hosted.join(2);
    WhatIfRequest request =
        WhatIfRequest.newBuilder().setRound(1).setReport(PlayerFixture.interval(0, 0)).build();
    players.get(0).submit(1, 10, 20);
    assertRefused(
        FAILED_PRECONDITION, "scored round", () -> players.get(1).calls().whatIf(request));
    players.get(1).submit(1, 50, 60);

    assertThat(players.get(1).calls().whatIf(request).getFacility()).isEqualTo(7.5);
    assertThat(players.get(1).view().getLastResult().getGroup().getFacility()).isEqualTo(35);
  }

  @Test
  void namesakesAreToldApartAndControlsAreDropped() {
    SessionFixture hosted = fixture.create();
    assertThat(
            Stream.of("Sam", " sam ", "S\u200Bam", "\u001B[2JEve\u202E")
                .map(name -> hosted.join(name).view().getName()))
        .containsExactly("Sam", "sam (2)", "S\u200Bam (3)", "[2JEve");
  }
}
