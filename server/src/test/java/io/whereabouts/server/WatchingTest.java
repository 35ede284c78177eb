package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Status;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.WatchResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchingTest extends ServerFixtureTest {
  @Test
  void viewsRiseAndTheStreamEndsWithTheSession() {
    SessionFixture hosted = fixture.create("rounds: 1");
    PlayerFixture player = hosted.join("Ada");
    StreamRecorder<?, WatchResponse> recorder = player.watch(StreamRecorder.ALL);
    hosted.start();
    player.reportHonestly();
    player.ready();

    assertThat(recorder.messages)
        .extracting(message -> message.getView().getProgress().getPhase())
        .containsExactly(
            Phase.PHASE_LOBBY, Phase.PHASE_REPORT, Phase.PHASE_REVEAL, Phase.PHASE_FINISHED);
    assertThat(recorder.messages)
        .extracting(message -> message.getView().getVersion())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(recorder.ending).isEqualTo(Status.OK);
  }

  @Test
  void aSlowReaderSkipsToTheNewestViewAndCanFetchWhatItMissed() {
    SessionFixture hosted = fixture.create("seats: 1");
    PlayerFixture player = hosted.join("Ada");
    StreamRecorder<?, WatchResponse> recorder = player.watch(1);
    for (int round = 1; round <= 5; round++) {
      player.reportHonestly();
      player.ready();
    }
    recorder.call.request(100);

    assertThat(recorder.messages)
        .extracting(message -> message.getView().getProgress().getRound())
        .containsExactly(1, 6);
    assertThat(player.results()).extracting(RoundResult::getRound).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void countsAreNotPushedOncePerReport() {
    List<PlayerFixture> players = fixture.create("seats: 60").join(60);
    StreamRecorder<?, WatchResponse> recorder = players.get(0).watch(StreamRecorder.ALL);
    for (PlayerFixture other : players.subList(1, 60)) {
      other.reportHonestly();
      fixture.clock.pass(10);
    }
    fixture.clock.pass(300);

    assertThat(recorder.messages).hasSizeLessThanOrEqualTo(4);
    assertThat(recorder.last().getView().getProgress().getWaitingFor()).isEqualTo(1);
  }

  @Test
  void aRoundThatEndsSoonCostsEachPlayerOneView() {
    List<PlayerFixture> players = fixture.create("seats: 2", "seconds_per_reveal: 0").join(2);
    StreamRecorder<?, WatchResponse> recorder = players.get(0).watch(StreamRecorder.ALL);
    fixture.clock.pass(2_000);
    recorder.messages.clear();

    players.get(0).reportHonestly();
    fixture.clock.pass(250);
    players.get(1).reportHonestly();
    fixture.clock.pass(2_000);

    assertThat(recorder.messages)
        .extracting(message -> message.getView().getLastResult().getRound())
        .containsExactly(1);
  }

  @Test
  void countsGoOnlyToTheMatchingGroupThatTheyCount() {
    ExperimentFixture experiment =
        new ExperimentFixture(fixture, "{experiment: online, group_size: 2, quiz: no}");
    List<PlayerFixture> first = experiment.ready(2);
    StreamRecorder<?, WatchResponse> partner = first.get(1).watch(StreamRecorder.ALL);
    StreamRecorder<?, WatchResponse> stranger =
        experiment.ready(2).get(0).watch(StreamRecorder.ALL);
    fixture.clock.pass(1_000);
    stranger.messages.clear();

    first.get(0).reportHonestly();
    fixture.clock.pass(300);

    assertThat(partner.last().getView().getProgress().getWaitingFor()).isEqualTo(1);
    assertThat(stranger.messages).isEmpty();
  }

  @Test
  void aQuietStreamRepeatsItsViewWithinTenSeconds() {
    StreamRecorder<?, WatchResponse> recorder =
        fixture.create().join("Ada").watch(StreamRecorder.ALL);
    fixture.clock.pass(30_000);
    assertThat(recorder.messages).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void aViewDoesNotGrowWithTheGroup() {
    PlayerFixture player =
        fixture.create("seats: 2000", "group_size: all", "bots: truthful:1999").join("Ada");
    player.reportHonestly();

    GroupResult group = player.view().getLastResult().getGroup();
    assertThat(group.getHistogram().getLocationsList().stream().mapToInt(count -> count).sum())
        .isEqualTo(2000);
    assertThat(player.view().getSerializedSize()).isLessThan(1500);
  }

  @Test
  void theHostSeesWhoHasGone() {
    SessionFixture hosted = fixture.create();
    List<PlayerFixture> players = hosted.join(2);
    players.get(0).watch(StreamRecorder.ALL);
    players.get(1).watch(StreamRecorder.ALL).call.cancel("The phone is off.", null);
    fixture.clock.pass(7_000);
    assertThat(hosted.view().getSeatsList())
        .extracting(SeatStatus::getConnected)
        .containsExactly(true, false);
  }
}
