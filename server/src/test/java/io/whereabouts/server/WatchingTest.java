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

class WatchingTest extends RigTest {
  @Test
  void viewsRiseAndTheStreamEndsWithTheSession() {
    Table table = rig.create("rounds: 1");
    Player player = table.join("Ada");
    Inbox<?, WatchResponse> inbox = player.watch(Inbox.ALL);
    table.start();
    player.reportHonestly();
    player.ready();

    assertThat(inbox.messages)
        .extracting(message -> message.getView().getProgress().getPhase())
        .containsExactly(
            Phase.PHASE_LOBBY, Phase.PHASE_REPORT, Phase.PHASE_REVEAL, Phase.PHASE_FINISHED);
    assertThat(inbox.messages)
        .extracting(message -> message.getView().getVersion())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(inbox.ending).isEqualTo(Status.OK);
  }

  @Test
  void aSlowReaderSkipsToTheNewestViewAndCanFetchWhatItMissed() {
    Table table = rig.create("seats: 1");
    Player player = table.join("Ada");
    Inbox<?, WatchResponse> inbox = player.watch(1);
    for (int round = 1; round <= 5; round++) {
      player.reportHonestly();
      player.ready();
    }
    inbox.call.request(100);

    assertThat(inbox.messages)
        .extracting(message -> message.getView().getProgress().getRound())
        .containsExactly(1, 6);
    assertThat(player.results()).extracting(RoundResult::getRound).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void countsAreNotPushedOncePerReport() {
    List<Player> players = rig.create("seats: 60").join(60);
    Inbox<?, WatchResponse> inbox = players.get(0).watch(Inbox.ALL);
    for (Player other : players.subList(1, 60)) {
      other.reportHonestly();
      rig.clock.pass(10);
    }
    rig.clock.pass(300);

    assertThat(inbox.messages).hasSizeLessThanOrEqualTo(4);
    assertThat(inbox.last().getView().getProgress().getWaitingFor()).isEqualTo(1);
  }

  @Test
  void aQuietStreamRepeatsItsViewWithinTenSeconds() {
    Inbox<?, WatchResponse> inbox = rig.create().join("Ada").watch(Inbox.ALL);
    rig.clock.pass(30_000);
    assertThat(inbox.messages).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void aViewDoesNotGrowWithTheGroup() {
    Player player = rig.create("seats: 2000", "group_size: all", "bots: truthful:1999").join("Ada");
    player.reportHonestly();

    GroupResult group = player.view().getLastResult().getGroup();
    assertThat(group.getHistogram().getLocationsList().stream().mapToInt(count -> count).sum())
        .isEqualTo(2000);
    assertThat(player.view().getSerializedSize()).isLessThan(1500);
  }

  @Test
  void theHostSeesWhoHasGone() {
    Table table = rig.create();
    List<Player> players = table.join(2);
    players.get(0).watch(Inbox.ALL);
    players.get(1).watch(Inbox.ALL).call.cancel("The phone is off.", null);
    rig.clock.pass(7_000);
    assertThat(table.view().getSeatsList())
        .extracting(SeatStatus::getConnected)
        .containsExactly(true, false);
  }
}
