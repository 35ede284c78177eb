package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.Patience;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.WatchSessionRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands for several hosts, against a real server. */
class HostCommandTest {
  @TempDir Path folder;
  private GameServer server;

  @BeforeEach
  void serve() {
    server =
        GameServer.start(
            DataFolder.take(folder.resolve("administrator")),
            Endpoint.at(RunningServer.address(0, false)),
            null,
            Mechanisms.builtIn());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** Each host's key is in a folder of their name. */
  private Outcome as(String host, Object... arguments) {
    return Outcome.of(
        Stream.concat(
                Stream.of(arguments),
                Stream.of("--data", folder.resolve(host), "--server", server.localUrl()))
            .toArray());
  }

  private void giveKey(String command, String host) throws IOException {
    Outcome made = as("administrator", "host", command, host);
    assertThat(made.out()).matches("wh_[0-9a-f]{64}\\R");
    Files.writeString(
        Files.createDirectories(folder.resolve(host)).resolve("host.key"), made.out());
  }

  private static void assertRefused(Outcome outcome, String words) {
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(words);
  }

  @Test
  void twoHostsShareAServerAndOneSession() throws IOException {
    giveKey("add", "ada");
    giveKey("add", "bo");
    assertRefused(as("administrator", "host", "add", "ADA"), "already a host");
    assertRefused(as("ada", "host", "add", "cy"), "administrator");
    Path file = Files.writeString(folder.resolve("class.yaml"), "title: Week 1");
    String code = as("ada", "session", "create", file).result();
    assertThat(as("bo", "session", "list").result()).isEmpty();
    assertRefused(as("bo", "export", code, "--out", folder.resolve("out")), "no session");

    assertThat(as("ada", "session", "share", code, "bo").result()).endsWith("shared with bo");
    assertThat(as("bo", "session", "list").result()).contains(code, "Week 1 (host: ada)");
    as("bo", "export", code, "--out", folder.resolve("out")).result();
    assertThat(as("ada", "session", "share", code, "bo", "--stop").result()).endsWith("nobody");
    assertThat(as("ada", "host", "record").result())
        .containsPattern("bo +" + code + " +ada +exported");

    assertThat(as("administrator", "host", "revoke", "ada").err()).contains("1 open session");
    assertRefused(as("ada", "session", "list"), "revoked");
    assertThat(as("administrator", "host", "list").result())
        .containsPattern("ada +revoked")
        .containsPattern("bo +active");
    giveKey("rotate", "ada");
    as("administrator", "host", "limit", "ada", "--open-sessions", 1).result();
    assertRefused(as("ada", "session", "create", file), "limit on open sessions");
    assertRefused(as("administrator", "host", "limit", "ada", "--players", 0), "1 or more");
  }

  @Test
  @Timeout(60)
  void rotatingAKeyEndsItsStreamOnARealConnection() throws Exception {
    ManagedChannel channel =
        ManagedChannelBuilder.forAddress("127.0.0.1", server.port()).usePlaintext().build();
    try (WhereaboutsClient client = WhereaboutsClient.over(channel, Patience.DEFAULT)) {
      String key = client.host(server.hostKey()).hosting().add("ada");
      String code = client.host(key).create("").getProgress().getCode();
      Metadata headers = new Metadata();
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + key);
      var views =
          HostServiceGrpc.newBlockingStub(channel)
              .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
              .watchSession(WatchSessionRequest.newBuilder().setCode(code).build());
      assertThat(views.next().getView().getSeatsList()).isEmpty();
      client.join(code, "Cy");
      assertThat(views.next().getView().getSeatsList()).hasSize(1);

      giveKey("rotate", "ada");
      assertThatThrownBy(() -> views.forEachRemaining(view -> {}))
          .hasMessageContaining("replaced or revoked");
    } finally {
      channel.shutdownNow();
    }
  }

  @Test
  void retentionIsSetInDaysOrTurnedOffInAWord() {
    assertThat(as("administrator", "host", "retention").result()).contains("kept until");
    assertThat(as("administrator", "host", "retention", 90).result()).contains("90 days");
    assertRefused(as("administrator", "host", "retention", 0), "\"off\"");
    assertRefused(as("administrator", "host", "retention", "6m"), "number of days");
    assertThat(as("administrator", "host", "retention", "off").result()).contains("kept until");
  }
}
