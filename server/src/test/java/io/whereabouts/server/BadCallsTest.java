package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.Rig.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.proto.v1.GetSpectatorViewRequest;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.LockJoiningRequest;
import io.whereabouts.proto.v1.SpectatorServiceGrpc;
import io.whereabouts.proto.v1.SubmitRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadCallsTest extends RigTest {
  @Test
  void anEndOfTheWrongWireTypeIsNotReadAsZero() throws IOException {
    Player player = rig.create("seats: 1").join("Ada");
    SubmitRequest wholeNumbers =
        SubmitRequest.newBuilder()
            .setRound(1)
            .setReport(io.whereabouts.proto.v1.Interval.parseFrom(new byte[] {8, 41, 16, 49}))
            .build();

    assertRefused(INVALID_ARGUMENT, "doubles", () -> player.calls().submit(wholeNumbers));
  }

  @ParameterizedTest
  @CsvSource({
    "49,41",
    "40,50.000001",
    "-1,5",
    "95,101",
    "NaN,5",
    "5,NaN",
    "5,Infinity",
    "-1e300,1e300"
  })
  void aBadReportIsToldWhatIsAllowedAndCanBeMadeAgain(double low, double high) {
    Table table = rig.create("seats: 2");
    Player player = table.join(2).get(0);
    List<Event> before = table.log();

    assertRefused(
        INVALID_ARGUMENT,
        "between 0 and 100 that is at most 10 wide",
        () -> player.submit(1, low, high));
    assertThat(table.log()).isEqualTo(before);
    assertThat(player.submit(1, 41, 49)).isEqualTo(Player.interval(41, 49));
  }

  @Test
  void aReportOfExactlyDeltaIsTakenWhateverBinaryMakesOfIt() {
    Player player = rig.create("seats: 1", "length: 1", "delta: 0.3").join("Ada");
    assertThat(player.submit(1, 0.1, 0.1 + 0.3)).isEqualTo(Player.interval(0.1, 0.4));
  }

  @Test
  void aMissingReportIsNotTakenForZero() {
    Player player = rig.create("seats: 1").join("Ada");
    assertRefused(
        INVALID_ARGUMENT,
        "missing",
        () -> player.calls().submit(SubmitRequest.newBuilder().setRound(1).build()));
  }

  @Test
  void aReportAtTheWrongTimeIsRefusedAndNotScored() {
    Table table = rig.create();
    List<Player> players = table.join(2);
    Player player = players.get(0);
    assertRefused(FAILED_PRECONDITION, "not started", () -> player.submit(1, 41, 49));
    table.start();
    for (int round : new int[] {2, 0, -1, Integer.MAX_VALUE}) {
      assertRefused(FAILED_PRECONDITION, "taken for round 1", () -> player.submit(round, 41, 49));
    }
    players.get(1).submit(1, 10, 20);
    assertRefused(ALREADY_EXISTS, "first report is final", () -> players.get(1).submit(1, 11, 20));
    rig.clock.pass(45_000);

    assertRefused(FAILED_PRECONDITION, "Too late", () -> player.submit(1, 41, 49));
    assertThat(table.rows("rounds.csv"))
        .extracting(row -> row.get("report_low"))
        .containsExactly("", "10");
  }

  @Test
  void aCodeIsFoundHoweverItIsTypedAndAWrongOneIsNot() {
    String code = rig.create().code();
    String typed = " " + code.substring(0, 3).toLowerCase(Locale.ROOT) + "-" + code.substring(3);
    assertThat(new Table(rig, typed).join("Ada").view().getProgress().getCode()).isEqualTo(code);
    assertRefused(NOT_FOUND, "six letters", () -> new Table(rig, "AEIOUY").join("Ada"));
  }

  @Test
  void eachSecretOpensOnlyItsOwnDoor() {
    Table table = rig.create();
    String token = table.join("Ada").token();
    String spectator = table.view().getSpectatorToken();
    String elsewhere = table.code() + rig.create().join("Bo").token().substring(6);

    for (String wrong :
        List.of("", "nonsense", table.code() + ".0", elsewhere, spectator, Rig.HOST_KEY)) {
      assertRefused(UNAUTHENTICATED, "token", () -> new Player(rig, wrong).view());
    }
    for (String wrong : List.of("", token, spectator)) {
      assertRefused(
          UNAUTHENTICATED,
          "host key",
          () ->
              Rig.bearing(HostServiceGrpc.newBlockingStub(rig.channel), wrong)
                  .listSessions(ListSessionsRequest.getDefaultInstance()));
    }
    assertRefused(
        UNAUTHENTICATED,
        "token",
        () ->
            Rig.bearing(SpectatorServiceGrpc.newBlockingStub(rig.channel), token)
                .getSpectatorView(GetSpectatorViewRequest.getDefaultInstance()));
  }

  @Test
  void aSessionThatIsFullLockedOrOverSaysSo() {
    Table full = rig.create("seats: 1");
    full.join("Ada");
    assertRefused(RESOURCE_EXHAUSTED, "full", () -> full.join("Bo"));

    Table table = rig.create();
    assertRefused(FAILED_PRECONDITION, "Nobody has joined", table::start);
    assertRefused(INVALID_ARGUMENT, "32 characters", () -> table.join("x".repeat(33)));
    rig.host.lockJoining(
        LockJoiningRequest.newBuilder().setCode(table.code()).setLocked(true).build());
    assertRefused(FAILED_PRECONDITION, "closed", () -> table.join("Bo"));
    table.end();
    assertRefused(FAILED_PRECONDITION, "over", () -> table.join("Bo"));
  }

  @Test
  void aBadFileCreatesNothing() {
    assertRefused(
        INVALID_ARGUMENT, "line 2: delta (120)", () -> rig.create("length: 100", "delta: 120"));
    assertThat(rig.store.list()).isEmpty();
  }

  @Test
  void onlyAFinishedSessionCanBeDeleted() {
    Table table = rig.create();
    DeleteSessionRequest delete = DeleteSessionRequest.newBuilder().setCode(table.code()).build();
    assertRefused(FAILED_PRECONDITION, "End it", () -> rig.host.deleteSession(delete));
    table.end();
    rig.host.deleteSession(delete);
    assertRefused(NOT_FOUND, table.code(), table::view);
    assertThat(table.log()).isEmpty();
  }
}
