package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.PERMISSION_DENIED;
import static io.whereabouts.server.Rig.assertRefused;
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

class RoundsTest extends RigTest {
  @Test
  void aFullLobbyStartsAndTheLastReportClosesTheRound() {
    Table table = rig.create("seats: 3", "rounds: 1");
    List<Player> players = table.join(3);
    players.get(0).submit(1, 12, 20);
    players.get(1).submit(1, 41, 49);
    assertThat(table.progress().getWaitingFor()).isEqualTo(1);
    players.get(2).submit(1, 70, 78);

    GroupResult group = players.get(0).view().getLastResult().getGroup();
    assertThat(group.getFacility()).isEqualTo(45);
    assertThat(group.getMembersList())
        .extracting(MemberResult::getVote)
        .containsExactlyInAnyOrder(15.0, 45.0, 75.0);

    players.forEach(Player::ready);
    PlayerView last = players.get(0).view();
    assertThat(last.getProgress().getPhase()).isEqualTo(Phase.PHASE_FINISHED);
    assertThat(last.getStandingsList())
        .hasSize(3)
        .isSortedAccordingTo(Comparator.comparing(Standing::getPoints).reversed());
  }

  @Test
  void aSilentPlayerEarnsNothingAndTheMechanismRunsOnTheRest() {
    Table table = rig.create("seats: 2", "seconds_per_round: 30", "mechanism: midpoint-mean");
    List<Player> players = table.join(2);
    players.get(0).submit(1, 10, 20);
    rig.clock.pass(29_999);
    assertThat(table.progress().getMillisLeft()).isEqualTo(1);
    rig.clock.pass(1);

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
    Table table =
        rig.create(
            "seats: 1",
            "seconds_per_reveal: 5",
            "blocks:",
            "- {rounds: 1, mechanism: constant}",
            "- {rounds: 1, delta: 4}");
    Player player = table.join("Ada");
    assertThat(player.view().getRules().getMechanism()).isEqualTo("constant");
    player.reportHonestly();
    rig.clock.pass(5_000);

    PlayerView view = player.view();
    assertThat(view.getProgress().getRound()).isEqualTo(2);
    assertThat(view.getRules().getMechanism()).isEqualTo("equispaced-median");
    assertThat(view.getTurn().getKnown().getHigh() - view.getTurn().getKnown().getLow())
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void aPauseStopsTheClockAndHoldsTheRound() {
    Table table = rig.create("seats: 1", "seconds_per_round: 30");
    Player player = table.join("Ada");
    rig.clock.pass(10_000);
    table.pause();
    rig.clock.pass(100_000);
    player.reportHonestly();
    assertThat(table.progress().getMillisLeft()).isEqualTo(20_000);
    assertThat(table.progress().getPhase()).isEqualTo(Phase.PHASE_REPORT);

    table.resume();
    assertThat(table.rows("rounds.csv").get(0)).containsEntry("decision_seconds", "10");
  }

  @Test
  void aRepeatedCallHasOneEffect() {
    CreateSessionRequest create =
        CreateSessionRequest.newBuilder()
            .setFile("seconds_per_round: 30")
            .setRequestId("one")
            .build();
    Table table = new Table(rig, rig.host.createSession(create).getView().getProgress().getCode());
    assertThat(rig.host.createSession(create).getView().getProgress().getCode())
        .isEqualTo(table.code());
    JoinRequest.Builder join = JoinRequest.newBuilder().setJoinKey("a key of sixteen or more");
    Player player = table.join(join);
    assertThat(table.join(join)).isEqualTo(player);
    table.join("Bo");

    for (int twice = 0; twice < 2; twice++) {
      table.start();
      table.extend(15, "more");
      player.submit(1, 41, 49);
    }
    assertThat(table.progress().getMillisLeft()).isEqualTo(45_000);
    table.advance(1, Phase.PHASE_REPORT);
    table.advance(1, Phase.PHASE_REPORT);

    assertThat(player.submit(1, 41, 49)).isEqualTo(Player.interval(41, 49));
    assertThat(table.log())
        .extracting(event -> event.getKindCase().name())
        .containsExactly(
            "CREATED", "JOINED", "JOINED", "ROUND_OPENED", "EXTENDED", "REPORTED", "ROUND_CLOSED");
  }

  @Test
  void aLatecomerPlaysFromTheNextRound() {
    Table table = rig.create();
    Player early = table.join("Ada");
    table.start();
    Player late = table.join("Bo");
    assertThat(late.view().hasTurn()).isFalse();
    assertRefused(FAILED_PRECONDITION, "from the next round", () -> late.submit(1, 41, 49));

    early.reportHonestly();
    early.ready();
    assertThat(late.view().getTurn().getGroupSize()).isEqualTo(2);
  }

  @Test
  void aRemovedPlayerIsNoLongerWaitedForOrDealtIn() {
    Table table = rig.create("seats: 2");
    List<Player> players = table.join(2);
    Inbox<?, WatchResponse> inbox = players.get(1).watch(Inbox.ALL);
    players.get(0).reportHonestly();
    table.remove(2);
    assertThat(table.progress().getPhase()).isEqualTo(Phase.PHASE_REVEAL);
    assertThat(inbox.last().getView().getRemoved()).isTrue();
    assertThat(inbox.ending).isEqualTo(Status.OK);

    table.advance();
    assertThat(table.groups()).containsExactly(Set.of(1));
    assertRefused(PERMISSION_DENIED, "removed", () -> players.get(1).submit(2, 41, 49));
  }

  @Test
  void endingScoresARoundOnlyIfAPlayerHasReportedInIt() {
    Table reported = rig.create("seats: 2");
    reported.join(2).get(0).reportHonestly();
    reported.end();
    Table untouched = rig.create("seats: 2", "bots: truthful");
    untouched.join(1);
    untouched.end();

    assertThat(reported.rows("rounds.csv"))
        .extracting(row -> row.get("source"))
        .containsExactly("human", "timeout");
    assertThat(untouched.rows("rounds.csv")).isEmpty();
  }

  @Test
  void aWhatIfMovesOnlyTheAskersReport() {
    Table table = rig.create("seats: 2", "mechanism: midpoint-mean");
    List<Player> players = table.join(2);
    WhatIfRequest request =
        WhatIfRequest.newBuilder().setRound(1).setReport(Player.interval(0, 0)).build();
    players.get(0).submit(1, 10, 20);
    assertRefused(
        FAILED_PRECONDITION, "scored round", () -> players.get(1).calls().whatIf(request));
    players.get(1).submit(1, 50, 60);

    assertThat(players.get(1).calls().whatIf(request).getFacility()).isEqualTo(7.5);
    assertThat(players.get(1).view().getLastResult().getGroup().getFacility()).isEqualTo(35);
  }

  @Test
  void namesakesAreToldApartAndControlsAreDropped() {
    Table table = rig.create();
    assertThat(
            Stream.of("Sam", " sam ", "S\u200Bam", "\u001B[2JEve\u202E")
                .map(name -> table.join(name).view().getName()))
        .containsExactly("Sam", "sam (2)", "S\u200Bam (3)", "[2JEve");
  }
}
