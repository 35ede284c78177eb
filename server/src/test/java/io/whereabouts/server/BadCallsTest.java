package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.ServerFixture.assertRefused;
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

class BadCallsTest extends ServerFixtureTest {
  @Test
  void anEndOfTheWrongWireTypeIsNotReadAsZero() throws IOException {
    PlayerFixture player = fixture.create("seats: 1").join("Ada");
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
    SessionFixture hosted = fixture.create("seats: 2");
    PlayerFixture player = hosted.join(2).get(0);
    List<Event> before = hosted.log();

    assertRefused(
        INVALID_ARGUMENT,
        "between 0 and 100 that is at most 10 wide",
        () -> player.submit(1, low, high));
    assertThat(hosted.log()).isEqualTo(before);
    assertThat(player.submit(1, 41, 49)).isEqualTo(PlayerFixture.interval(41, 49));
  }

  @Test
  void aReportOfExactlyDeltaIsTakenWhateverBinaryMakesOfIt() {
    PlayerFixture player = fixture.create("seats: 1", "length: 1", "delta: 0.3").join("Ada");
    assertThat(player.submit(1, 0.1, 0.1 + 0.3)).isEqualTo(PlayerFixture.interval(0.1, 0.4));
  }

  @Test
  void aMissingReportIsNotTakenForZero() {
    PlayerFixture player = fixture.create("seats: 1").join("Ada");
    assertRefused(
        INVALID_ARGUMENT,
        "missing",
        () -> player.calls().submit(SubmitRequest.newBuilder().setRound(1).build()));
  }

  @Test
  void aReportAtTheWrongTimeIsRefusedAndNotScored() {
    SessionFixture hosted = fixture.create();
    List<PlayerFixture> players = hosted.join(2);
    PlayerFixture player = players.get(0);
    assertRefused(FAILED_PRECONDITION, "not started", () -> player.submit(1, 41, 49));
    hosted.start();
    for (int round : new int[] {2, 0, -1, Integer.MAX_VALUE}) {
      assertRefused(FAILED_PRECONDITION, "taken for round 1", () -> player.submit(round, 41, 49));
    }
    players.get(1).submit(1, 10, 20);
    assertRefused(ALREADY_EXISTS, "first report is final", () -> players.get(1).submit(1, 11, 20));
    fixture.clock.pass(45_000);

    assertRefused(FAILED_PRECONDITION, "Too late", () -> player.submit(1, 41, 49));
    assertThat(hosted.rows("rounds.csv"))
        .extracting(row -> row.get("report_low"))
        .containsExactly("", "10");
  }

  @Test
  void aCodeIsFoundHoweverItIsTypedAndAWrongOneIsNot() {
    String code = fixture.create().code();
    String typed = " " + code.substring(0, 3).toLowerCase(Locale.ROOT) + "-" + code.substring(3);
    assertThat(new SessionFixture(fixture, typed).join("Ada").view().getProgress().getCode())
        .isEqualTo(code);
    assertRefused(
        NOT_FOUND, "six letters", () -> new SessionFixture(fixture, "AEIOUY").join("Ada"));
  }

  @Test
  void eachSecretOpensOnlyItsOwnDoor() {
    SessionFixture hosted = fixture.create();
    String token = hosted.join("Ada").token();
    String spectator = hosted.view().getSpectatorToken();
    String elsewhere = hosted.code() + fixture.create().join("Bo").token().substring(6);

    for (String wrong :
        List.of(
            "", "nonsense", hosted.code() + ".0", elsewhere, spectator, ServerFixture.HOST_KEY)) {
      assertRefused(UNAUTHENTICATED, "token", () -> new PlayerFixture(fixture, wrong).view());
    }
    for (String wrong : List.of("", token, spectator)) {
      assertRefused(
          UNAUTHENTICATED,
          "host key",
          () ->
              ServerFixture.bearing(HostServiceGrpc.newBlockingStub(fixture.channel), wrong)
                  .listSessions(ListSessionsRequest.getDefaultInstance()));
    }
    assertRefused(
        UNAUTHENTICATED,
        "token",
        () ->
            ServerFixture.bearing(SpectatorServiceGrpc.newBlockingStub(fixture.channel), token)
                .getSpectatorView(GetSpectatorViewRequest.getDefaultInstance()));
  }

  @Test
  void aSessionThatIsFullLockedOrOverSaysSo() {
    SessionFixture full = fixture.create("seats: 1");
    full.join("Ada");
    assertRefused(RESOURCE_EXHAUSTED, "full", () -> full.join("Bo"));

    SessionFixture hosted = fixture.create();
    assertRefused(FAILED_PRECONDITION, "Nobody has joined", hosted::start);
    assertRefused(INVALID_ARGUMENT, "32 characters", () -> hosted.join("x".repeat(33)));
    fixture.host.lockJoining(
        LockJoiningRequest.newBuilder().setCode(hosted.code()).setLocked(true).build());
    assertRefused(FAILED_PRECONDITION, "closed", () -> hosted.join("Bo"));
    hosted.end();
    assertRefused(FAILED_PRECONDITION, "over", () -> hosted.join("Bo"));
  }

  @Test
  void aBadFileCreatesNothing() {
    assertRefused(
        INVALID_ARGUMENT, "line 2: delta (120)", () -> fixture.create("length: 100", "delta: 120"));
    assertThat(fixture.store.list()).isEmpty();
  }

  @Test
  void onlyAFinishedSessionCanBeDeleted() {
    SessionFixture hosted = fixture.create();
    DeleteSessionRequest delete = DeleteSessionRequest.newBuilder().setCode(hosted.code()).build();
    assertRefused(FAILED_PRECONDITION, "End it", () -> fixture.host.deleteSession(delete));
    hosted.end();
    fixture.host.deleteSession(delete);
    assertRefused(NOT_FOUND, hosted.code(), hosted::view);
    assertThat(hosted.log()).isEmpty();
  }
}
