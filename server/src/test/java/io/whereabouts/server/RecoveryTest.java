package io.whereabouts.server;

import static io.grpc.Status.Code.DATA_LOSS;
import static io.whereabouts.server.Rig.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Status;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.server.store.DataFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecoveryTest extends RigTest {
  @Test
  void aRestartKeepsTokensDealsAndReportsAndGivesBackTheTime() {
    Table table = rig.create("seats: 2", "seconds_per_round: 30");
    List<Player> players = table.join(2);
    players.get(0).submit(1, 41, 49);
    rig.clock.pass(10_000);
    List<Turn> before = players.stream().map(player -> player.view().getTurn()).toList();

    rig.crashFor(3_600_000);

    assertThat(players).extracting(player -> player.view().getTurn()).isEqualTo(before);
    assertThat(table.progress().getMillisLeft()).isEqualTo(20_000);
    players.get(1).reportHonestly();
    assertThat(table.rows("rounds.csv"))
        .extracting(row -> row.get("decision_seconds"))
        .containsExactly("0", "10");
    assertThat(table.verify()).isEqualTo(new Verification(1, List.of()));
  }

  @Test
  void playersHaveTimeToReconnectAfterARestartAtTheLastMoment() {
    Table table = rig.create("seats: 1", "seconds_per_round: 30");
    table.join("Ada");
    rig.clock.pass(29_900);
    rig.crashFor(60_000);
    assertThat(table.progress().getMillisLeft()).isEqualTo(5_000);
  }

  @Test
  void aSleepingLaptopIsNotChargedToThePlayers() {
    Table table = rig.create("seats: 1", "seconds_per_round: 30");
    table.join("Ada");
    rig.clock.pass(10_000);
    rig.clock.freezeFor(600_000);
    rig.clock.pass(0);
    assertThat(table.progress().getMillisLeft()).isEqualTo(20_000);
  }

  @Test
  void aRestartAfterEveryStepChangesNoResult() {
    String file =
        "{seed: 7, seats: 4, rounds: 3, matching: random, group_size: 2, bots: [random,"
            + " best-response]}";
    List<List<RoundResult>> games = new ArrayList<>();
    for (Runnable between : List.<Runnable>of(() -> {}, () -> rig.crashFor(10_000))) {
      List<Player> players = rig.create(file).join(2);
      for (int round = 1; round <= 3; round++) {
        for (Consumer<Player> step :
            List.<Consumer<Player>>of(Player::reportHonestly, Player::ready)) {
          for (Player player : players) {
            step.accept(player);
            between.run();
          }
        }
      }
      games.add(players.get(0).results());
    }
    assertThat(games.get(1)).hasSize(3).isEqualTo(games.get(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"DISK_FULL", "ANSWER_LOST"})
  void nothingIsAcknowledgedOrShownUntilItIsDurable(FaultyStore.Fault fault) throws Exception {
    Table table = rig.create("seats: 1");
    Player player = table.join("Ada");
    Inbox<?, WatchResponse> inbox = player.watch(Inbox.ALL);
    rig.store.fault = fault;
    Future<SubmitResponse> answer = player.submitLater(1, 41, 49);
    rig.clock.pass(120_000);
    assertThat(answer).isNotDone();
    assertThat(inbox.messages).hasSize(1);
    assertThat(inbox.ending.getDescription()).startsWith("The server is waiting");
    assertRefused(Status.Code.UNAVAILABLE, "The server is waiting", player::view);

    rig.store.fault = FaultyStore.Fault.NONE;
    rig.clock.pass(250);
    assertThat(answer.get().getReport()).isEqualTo(Player.interval(41, 49));
    assertThat(table.log()).filteredOn(Event::hasReported).hasSize(1);
    assertThat(table.progress().getPhase()).isEqualTo(Phase.PHASE_REVEAL);
  }

  @Test
  void oneDamagedLogStopsNoOtherSession() {
    Table damaged = rig.create("seats: 1");
    Table sound = rig.create("seats: 1");
    damaged.join("Ada");
    Player player = sound.join("Bo");
    rig.sql(
        "UPDATE events SET checksum = checksum + 1 WHERE code = ? AND sequence = 2",
        damaged.code());
    rig.crashFor(1_000);

    assertRefused(DATA_LOSS, damaged.code() + " is set aside", damaged::view);
    assertThat(damaged.verify().differences())
        .singleElement()
        .asString()
        .contains("event 2", "checksum");
    player.reportHonestly();
    assertThat(player.results()).hasSize(1);
  }

  @Test
  void aSecondServerOnTheFolderIsRefused() {
    assertThatThrownBy(() -> DataFolder.take(rig.folder))
        .hasMessageContaining("in use by another server");
  }

  @Test
  void aFolderFromANewerReleaseIsRefused() {
    rig.sql("PRAGMA user_version = 999");
    assertThatThrownBy(() -> DataFolder.read(rig.folder)).hasMessageContaining("newer release");
  }

  @Test
  void noTokenIsStoredAndNoNameIsInTheLog() throws IOException {
    Table table = rig.create();
    String secret = table.join("Ada Lovelace").token().substring(7);
    assertThat(table.log().toString()).doesNotContain("Lovelace");
    StringBuilder stored = new StringBuilder();
    for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
      stored.append(Files.readString(rig.folder.resolve(file), StandardCharsets.ISO_8859_1));
    }
    assertThat(stored).contains("Lovelace").doesNotContain(secret);
  }
}
