package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.whereabouts.cli.Installation.Run;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.WatchSessionRequest;
import io.whereabouts.proto.v1.WatchSessionResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** With 96 MB of heap, the server refuses whatever is past a limit, and plays on. */
@Timeout(240)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SmallHeapIT {
  private Path folder;
  private Installation jar;
  private Server server;
  private WhereaboutsClient client;
  private HostClient host;

  @BeforeAll
  void serve(@TempDir Path scratch) throws Exception {
    folder = scratch;
    jar = new Installation(folder);
    jar.setEnvironment("JAVA_TOOL_OPTIONS", "-Xmx96m -XX:+ExitOnOutOfMemoryError");
    server = jar.serve();
    client = WhereaboutsClient.connect(server.url());
    host = client.host(jar.hostKey());
  }

  @AfterEach
  void itStillPlays() throws Exception {
    PlayerClient player = client.join(create("seats: 1"), "Ada");
    player.submit(1, Interval.getDefaultInstance());
    assertThat(player.resultsAfter(0)).hasSize(1);
  }

  @AfterAll
  void stop() {
    client.close();
    jar.close();
  }

  private String create(String file) throws InterruptedException {
    return host.create(file).getProgress().getCode();
  }

  Stream<Arguments> files() {
    String laughs =
        "a0: &a0 [x, x]\n"
            + IntStream.range(1, 40)
                .mapToObj(n -> "a%d: &a%d [*a%d, *a%d]\n".formatted(n, n, n - 1, n - 1))
                .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("65536 characters", "#".repeat(70_000)),
        Arguments.of("exceeds", "#".repeat(3_000_000)),
        Arguments.of("8 deep", "blocks: " + "[".repeat(30_000)),
        Arguments.of("aliases", laughs),
        Arguments.of("20000", "seats: 2000000000"),
        Arguments.of("10000", "rounds: 2000000000"),
        Arguments.of("1 to 100 entries", "blocks: [" + "{},".repeat(20_000) + "]"),
        Arguments.of("5000", "bots: 'random:2000000000'"),
        Arguments.of("120 characters", "title: " + "x".repeat(60_000)),
        Arguments.of("length", "length: 1e999999999"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void aFilePastALimitIsRefused(String words, String file) {
    assertThatThrownBy(() -> host.create(file))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aCallPastALimitIsRefused() throws Exception {
    String code = create("rounds: 2");

    assertThatThrownBy(() -> client.join(code, "x".repeat(1_000))).hasMessageContaining("32");
    assertThatThrownBy(() -> client.join(code, "x".repeat(20_000_000)))
        .hasMessageContaining("exceeds");
    assertThatThrownBy(() -> host.addBots(code, "random", 2_000_000_000))
        .hasMessageContaining("5000");
    assertThat(
            Installation.post(
                server.url() + "/whereabouts.v1.PlaygroundService/Explore",
                "{\"length\": 1, \"intervals\": [{}" + ",{}".repeat(2_000) + "]}"))
        .contains("1 to 25");
    assertThat(
            Installation.post(
                server.url() + "/whereabouts.v1.PlaygroundService/Explore",
                "{\"length\": " + "[".repeat(8_000)))
        .contains("INVALID_ARGUMENT", "cannot be read");
  }

  @Test
  void aGridOfATrillionPointsCostsNothing() throws Exception {
    PlayerClient player =
        client.join(
            create(
                "{seats: 2, bots: [best-response], length: 1000000, mechanism: snapped-median,"
                    + " spacing: 0.000001}"),
            "Ada");

    for (int round = 1; round <= 2; round++) {
      player.submit(round, Interval.getDefaultInstance());
      player.ready(round);
    }

    assertThat(player.resultsAfter(0)).hasSize(2);
  }

  /** Each host's view is about 50 kB, and they would be owed 1,500 MB of them. */
  @Test
  void watchersThatNeverReadCostBoundedMemoryAndDelayNobody() throws Exception {
    String code = create("{rounds: 1000, bots: 'truthful:1000', seconds_per_round: none}");
    PlayerClient player = client.join(code, "Ada");
    host.start(code);
    ManagedChannel deaf =
        Grpc.newChannelBuilder(
                server.url().substring("http://".length()), InsecureChannelCredentials.create())
            .build();
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER),
        "Bearer " + jar.hostKey());
    try {
      for (int stream = 0; stream < 150; stream++) {
        ClientCall<WatchSessionRequest, WatchSessionResponse> call =
            deaf.newCall(HostServiceGrpc.getWatchSessionMethod(), CallOptions.DEFAULT);
        Metadata own = new Metadata();
        own.merge(headers);
        call.start(new ClientCall.Listener<>() {}, own);
        call.sendMessage(WatchSessionRequest.newBuilder().setCode(code).build());
        call.halfClose();
      }
      player.submit(1, Interval.getDefaultInstance());
      for (int change = 0; change < 200; change++) {
        assertThat((change % 2 == 0 ? host.pause(code) : host.resume(code)).getSeatsCount())
            .isEqualTo(1_001);
      }
    } finally {
      deaf.shutdownNow();
    }
    host.end(code);
  }

  @Test
  void anExportLeavesAFinishedSessionOnTheDisk() throws Exception {
    server.run().kill();
    Files.writeString(folder.resolve("game.yaml"), "rounds: 1");
    String code =
        Outcome.of(
                "simulate",
                folder.resolve("game.yaml"),
                "--bots",
                "random:2",
                "--data",
                folder.resolve("whereabouts-data"))
            .result();
    server = jar.serveAgain(server);
    String before = openSessions();

    host.export(code, piece -> {});

    assertThat(openSessions()).isEqualTo(before);
  }

  private String openSessions() throws Exception {
    return Installation.get(server.url() + "/metrics", "authorization", "Bearer " + jar.hostKey())
        .body()
        .lines()
        .filter(line -> line.startsWith("whereabouts_sessions_open"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anExportThatIsCutShortLeavesNoFileThatLooksWhole() throws Exception {
    String code = create("{rounds: 20, bots: 'random:1000', seconds_per_reveal: 0}");
    host.start(code);
    Installation.await(
        "it is played", () -> host.view(code).getProgress().getPhase() == Phase.PHASE_FINISHED);

    for (String victim : List.of("client", "server")) {
      Path out = folder.resolve(victim);
      Run export = jar.start("export", code, "--server", server.url(), "--out", victim);
      Installation.await("it has begun", () -> Files.exists(out.resolve("rounds.csv.partial")));
      (victim.equals("client") ? export : server.run()).kill();

      assertThat(export.exit()).isNotZero();
      assertThat(out.toFile().list())
          .allMatch(name -> victim.equals("client") && name.endsWith(".partial"));
    }
    server = jar.serveAgain(server);
  }
}
