package io.whereabouts.server;

import static io.grpc.Status.Code.DATA_LOSS;
import static io.whereabouts.server.ServerFixture.assertRefused;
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

class RecoveryTest extends ServerFixtureTest {
  @Test
  void aRestartKeepsTokensDealsAndReportsAndGivesBackTheTime() {
    SessionFixture hosted = fixture.create("seats: 2", "seconds_per_round: 30");
    List<PlayerFixture> players = hosted.join(2);
    players.get(0).submit(1, 41, 49);
    fixture.clock.pass(10_000);
    List<Turn> before = players.stream().map(player -> player.view().getTurn()).toList();

    fixture.crashFor(3_600_000);

    assertThat(players).extracting(player -> player.view().getTurn()).isEqualTo(before);
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(20_000);
    players.get(1).reportHonestly();
    assertThat(hosted.rows("rounds.csv"))
        .extracting(row -> row.get("decision_seconds"))
        .containsExactly("0", "10");
    assertThat(hosted.verify()).isEqualTo(new Verification(1, List.of()));
  }

  @Test
  void playersHaveTimeToReconnectAfterARestartAtTheLastMoment() {
    SessionFixture hosted = fixture.create("seats: 1", "seconds_per_round: 30");
    hosted.join("Ada");
    fixture.clock.pass(29_900);
    fixture.crashFor(60_000);
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(5_000);
  }

  @Test
  void aSleepingLaptopIsNotChargedToThePlayers() {
    SessionFixture hosted = fixture.create("seats: 1", "seconds_per_round: 30");
    hosted.join("Ada");
    fixture.clock.pass(10_000);
    fixture.clock.freezeFor(600_000);
    fixture.clock.pass(0);
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(20_000);
  }

  @Test
  void aRestartAfterEveryStepChangesNoResult() {
    String file =
        "{seed: 7, seats: 4, rounds: 3, matching: random, group_size: 2, bots: [random,"
            + " best-response]}";
    List<List<RoundResult>> games = new ArrayList<>();
    for (Runnable between : List.<Runnable>of(() -> {}, () -> fixture.crashFor(10_000))) {
      List<PlayerFixture> players = fixture.create(file).join(2);
      for (int round = 1; round <= 3; round++) {
        for (Consumer<PlayerFixture> step :
            List.<Consumer<PlayerFixture>>of(PlayerFixture::reportHonestly, PlayerFixture::ready)) {
          for (PlayerFixture player : players) {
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
    SessionFixture hosted = fixture.create("seats: 1");
    PlayerFixture player = hosted.join("Ada");
    StreamRecorder<?, WatchResponse> recorder = player.watch(StreamRecorder.ALL);
    fixture.store.fault = fault;
    Future<SubmitResponse> answer = player.submitLater(1, 41, 49);
    fixture.clock.pass(120_000);
    assertThat(answer).isNotDone();
    assertThat(recorder.messages).hasSize(1);
    assertThat(recorder.ending.getDescription()).startsWith("The server is waiting");
    assertRefused(Status.Code.UNAVAILABLE, "The server is waiting", player::view);

    fixture.store.fault = FaultyStore.Fault.NONE;
    fixture.clock.pass(250);
    assertThat(answer.get().getReport()).isEqualTo(PlayerFixture.interval(41, 49));
    assertThat(hosted.log()).filteredOn(Event::hasReported).hasSize(1);
    assertThat(hosted.progress().getPhase()).isEqualTo(Phase.PHASE_REVEAL);
  }

  @Test
  void oneDamagedLogStopsNoOtherSession() {
    SessionFixture damaged = fixture.create("seats: 1");
    SessionFixture sound = fixture.create("seats: 1");
    damaged.join("Ada");
    PlayerFixture player = sound.join("Bo");
    fixture.sql(
        "UPDATE events SET checksum = checksum + 1 WHERE code = ? AND sequence = 2",
        damaged.code());
    fixture.crashFor(1_000);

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
    assertThatThrownBy(() -> DataFolder.take(fixture.folder))
        .hasMessageContaining("in use by another server");
  }

  @Test
  void aFolderFromANewerReleaseIsRefused() {
    fixture.sql("PRAGMA user_version = 999");
    assertThatThrownBy(() -> DataFolder.read(fixture.folder)).hasMessageContaining("newer release");
  }

  @Test
  void noTokenIsStoredAndNoNameIsInTheLog() throws IOException {
    SessionFixture hosted = fixture.create();
    String secret = hosted.join("Ada Lovelace").token().substring(7);
    assertThat(hosted.log().toString()).doesNotContain("Lovelace");
    StringBuilder stored = new StringBuilder();
    for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
      stored.append(Files.readString(fixture.folder.resolve(file), StandardCharsets.ISO_8859_1));
    }
    assertThat(stored).contains("Lovelace").doesNotContain(secret);
  }
}
