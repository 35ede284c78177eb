package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands for a class and for homework, against a server in this process. */
class TeacherCommandsTest {
  @TempDir static Path folder;
  private static GameServer server;
  private static ManagedChannel channel;

  @BeforeAll
  static void serve() {
    server =
        GameServer.start(
            DataFolder.take(folder.resolve("data")),
            Endpoint.at(RunningServer.address(0, false)),
            null,
            Mechanisms.builtIn());
    channel =
        ManagedChannelBuilder.forTarget(URI.create(server.localUrl()).getAuthority())
            .usePlaintext()
            .build();
  }

  @AfterAll
  static void stop() {
    channel.shutdownNow();
    server.close();
  }

  @Test
  void theClosingTimeMovesForAnIdASeatOrEverybody() throws IOException {
    String code = create("homework: {closes: 2020-03-14 18:00, time_zone: Asia/Tokyo}");
    join(code, "Ada", "Ada@uni.example");
    join(code, "Bo", "s2");
    assertThat(session("list").result()).containsPattern(code + " +homework, closed");
    assertThat(
            session("deadline", code, "2099-01-02", "09:30", "--student", " ada@UNI.example")
                .result())
        .isEqualTo("Ada, in seat 1, has until 2099-01-02 09:30 Asia/Tokyo.");
    assertThat(session("deadline", code, "2098-01-01", "--seat", "p2").result())
        .contains("Bo", "2098-01-02 00:00");
    assertThat(session("deadline", code, "2098-06-01 12:00").result())
        .isEqualTo(code + ": homework, open, until 2098-06-01 12:00 Asia/Tokyo, 2 students");
    assertThat(session("status", code).result())
        .containsPattern(
            "Ada +0 of 10 +0 +not begun, extended to 2099-01-02 09:30 Asia/Tokyo +Ada@")
        .containsPattern("Bo +0 of 10 +0 +not begun +s2");
  }

  @Test
  void aMistakeAboutHomeworkSaysWhatToDoAndMovesNothing() throws IOException {
    String code = create("homework: {closes: 2098-03-14 18:00, time_zone: UTC}");
    assertThat(session("deadline", code, "2099-01-01", "--student", "s9").err())
        .contains("Nobody has joined");
    assertThat(session("deadline", code, "2099-01-01", "--seat", "0").err())
        .contains("No player has seat 0");
    assertThat(session("deadline", code, "03/04/2099").err()).contains("year first");
    assertThat(session("extend", code, "30").err()).contains("session deadline");
    assertThat(session("status", code).result()).contains("until 2098-03-14 18:00 UTC");
  }

  @Test
  void aPlayerIsRenamedAndReadmittedAndRankedApartFromBots() throws IOException {
    String code = create("{bots: {truthful: 2}, points: par, seconds_per_round: 600}");
    join(code, "Ada", "");
    assertThat(session("rename", code, 3).result()).matches("Seat 3 is now \\w+ \\w+\\.");
    assertThat(session("rename", code, 3, "Ada", "King").result())
        .isEqualTo("Seat 3 is now Ada King.");
    assertThat(session("remove", code, 3).result()).endsWith("2 players");
    assertThat(session("readmit", code, 3).result()).endsWith("3 players");
    session("start", code).result();
    assertThat(session("extend", code, 300).result()).containsPattern("(8\\d\\d|900) s left");
    session("advance", code).result();
    assertThat(session("status", code).result()).containsPattern("Ada King +person +1 +0 +1 ");
  }

  private static String create(String text) throws IOException {
    return session("create", Files.writeString(folder.resolve("class.yaml"), text)).result();
  }

  private static void join(String code, String name, String id) {
    JoinRequest request =
        JoinRequest.newBuilder()
            .setCode(code)
            .setName(name)
            .setStudentId(id)
            .setJoinKey(UUID.randomUUID().toString())
            .build();
    assertThat(PlayerServiceGrpc.newBlockingStub(channel).join(request).getToken()).isNotEmpty();
  }

  private static Outcome session(Object... arguments) {
    return Outcome.of(
        Stream.of(
                Stream.of("session"),
                Stream.of(arguments),
                Stream.of("--data", folder.resolve("data"), "--server", server.localUrl()))
            .flatMap(part -> part)
            .toArray());
  }
}
