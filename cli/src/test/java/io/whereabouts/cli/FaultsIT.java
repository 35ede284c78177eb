package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Server;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real process under load, through kills, a full disk and a stalled store. */
class FaultsIT {
  private static final int KILLS = Integer.getInteger("kills", 3);

  @TempDir Path folder;
  private Path data;
  private Installation jar;
  private Server server;
  private ReportingPlayers load;

  @BeforeEach
  void play() throws Exception {
    data = folder.resolve("whereabouts-data");
    jar = new Installation(folder);
    server = jar.serve();
    load = new ReportingPlayers(WhereaboutsClient.connect(server.url()), jar.hostKey());
    load.awaitProgress();
  }

  @AfterEach
  void stop() {
    load.close();
    jar.close();
  }

  @Test
  void noAcknowledgedReportIsLostToAKillOrAStop() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      // Not to wait for anything: it makes the kills fall at all points of a commit.
      Thread.sleep(random.nextInt(300));
      server.run().kill();
      server = jar.serveAgain(server);
      load.awaitProgress();
    }

    server.run().signal("TERM");

    assertThat(server.run().exit()).isEqualTo(143);
    assertThat(server.run().err()).isEmpty();
    assertThat(data.resolve("whereabouts.db-wal"))
        .as("a store that was closed in good order")
        .doesNotExist();
    server = jar.serveAgain(server);
    load.finish();
    load.assertAllStoredIn(folder, "--data", data);
    System.out.printf(
        "%d kills: all %,d acknowledged reports are stored.%n", KILLS, load.acknowledged.size());
  }

  @Test
  void playWaitsOutAFullDiskAndAStalledStoreAndIsBackedUpMeanwhile() throws Exception {
    if (!OS.LINUX.isCurrentOs()) {
      System.err.println("SKIPPED: the test of a full disk needs prlimit, which only Linux has.");
      Assumptions.abort("This test needs Linux.");
    }
    // The system refuses every write past a file's first block, as a full disk would refuse it.
    Installation.run("prlimit", "--pid", "" + server.run().process().pid(), "--fsize=4096:");
    assertWaiting("full");
    Installation.run("prlimit", "--pid", "" + server.run().process().pid(), "--fsize=unlimited:");
    assertPlaying();

    try (Connection blocker = Installation.database(data);
        Statement sql = blocker.createStatement()) {
      sql.execute("PRAGMA busy_timeout = 60000");
      sql.execute("BEGIN IMMEDIATE");
      assertWaiting("stalled");
      assertThat(
              Installation.post(
                  server.url() + "/whereabouts.v1.PlayerService/Join",
                  "{\"code\": \"" + load.codes.get(0) + "\"}"))
          .as("a JSON call that outlasts the transport's time limit")
          .contains("UNAVAILABLE", "The server is waiting", "Repeat it");
    }
    assertPlaying();

    assertRestores(backUp("during-play"));
    load.finish();
    load.assertAllStoredIn(folder, "--data", data);
  }

  private record Taken(Path folder, Set<List<String>> acknowledgedBefore) {}

  private Taken backUp(String name) {
    Set<List<String>> before = Set.copyOf(load.acknowledged);
    Outcome.of("backup", "--data", data, "--out", folder.resolve(name)).result();
    return new Taken(folder.resolve(name), before);
  }

  /** With the same host key and tokens, and all that had been acknowledged. */
  private void assertRestores(Taken backup) throws Exception {
    Path restored = Path.of(backup.folder + "-restored");
    Outcome.of("restore", backup.folder, "--data", restored).result();
    try (GameServer again =
            GameServer.start(
                DataFolder.take(restored),
                Endpoint.at(RunningServer.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(again.url())) {
      assertThat(client.resume(load.players.get(0).token()).view().hasTurn()).isTrue();
      for (String code : load.codes) {
        client.host(jar.hostKey()).end(code);
      }
    }
    assertThat(load.stored(folder, "--data", restored).containsAll(backup.acknowledgedBefore))
        .isTrue();
  }

  private void assertWaiting(String name) throws Exception {
    Installation.await("players are told", () -> load.waiting.containsAll(load.codes));
    awaitHealth("NOT_SERVING", 503);
    assertRestores(backUp(name));
  }

  private void assertPlaying() throws Exception {
    load.awaitProgress();
    awaitHealth("SERVING", 200);
    Installation.await("players see it go on", load.waiting::isEmpty);
  }

  private void awaitHealth(String grpc, int http) throws Exception {
    Installation.await(
        "health is " + http, () -> Installation.get(server.url() + "/health").statusCode() == http);
    assertThat(Installation.post(server.url() + "/grpc.health.v1.Health/Check", "{}"))
        .contains('"' + grpc + '"');
  }
}
