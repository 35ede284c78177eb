package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.grpc.Status.Code.UNAVAILABLE;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.AddHostRequest;
import io.whereabouts.proto.v1.AddHostResponse;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.SessionSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adding hosts, and changing their keys. */
class HostKeysTest extends ServerFixtureTest {
  private AddHostResponse add(String name, String requestId) {
    return HostFixture.administrator(fixture)
        .hosting()
        .addHost(AddHostRequest.newBuilder().setName(name).setRequestId(requestId).build());
  }

  @Test
  void aKeyOutlastsARestartAndIsInNoFile() throws IOException {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    SessionFixture session = ada.create("");
    fixture.crashFor(1_000);
    assertThat(ada.list()).extracting(SessionSummary::getCode).containsExactly(session.code());
    try (Stream<Path> files = Files.list(fixture.folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1).contains(ada.key().substring(3)))
            .as("%s", file)
            .isFalse();
      }
    }
  }

  @Test
  void aRepeatedCallGivesTheSameKeyAndAnotherCannotTakeTheName() {
    String key = add("José Núñez", "first").getKey();
    assertThat(add("José Núñez", "first").getKey()).isEqualTo(key);
    assertRefused(ALREADY_EXISTS, "José Núñez", () -> add(" JOSE\u0301  NÚÑEZ", "second"));
    assertThat(add("Bo", "first").getKey()).isNotEqualTo(key);
    assertThat(new HostFixture(fixture, "", key).list()).isEmpty();
  }

  @Test
  void aNameIsPlainTextAndNotOneOfTheRecordsOwn() {
    for (String name : List.of("", " ", "=1+1", "a\u001b[2J", "<b>", "a\u202Eb", "x".repeat(65))) {
      assertRefused(INVALID_ARGUMENT, "letters, digits", () -> add(name, ""));
    }
    assertRefused(INVALID_ARGUMENT, "another name", () -> add("Administrator", ""));
    assertRefused(INVALID_ARGUMENT, "another name", () -> add("retention", ""));
    assertRefused(NOT_FOUND, "No host", new HostFixture(fixture, "nobody", "")::revoke);
    assertRefused(
        INVALID_ARGUMENT, "WHEREABOUTS_HOST_KEY", HostFixture.administrator(fixture)::revoke);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKeyThatIsReplacedOrRevokedLosesItsStreamsAndItsSessionPlaysOn(boolean revoke) {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    SessionFixture session = ada.create("group_size: all");
    List<PlayerFixture> players = session.join(2);
    String projector = session.view().getSpectatorToken();
    GetRejoinTokenRequest seat =
        GetRejoinTokenRequest.newBuilder().setCode(session.code()).setSeat(1).build();
    String rejoin = ada.calls().getRejoinToken(seat).getToken();
    session.start();
    var stream = ada.watch(session);
    fixture.clock.pass(3_000);
    assertThat(stream.ending).isNull();

    if (revoke) {
      ada.revoke();
    } else {
      ada.rotate();
    }
    assertRefused(UNAUTHENTICATED, "replaced or revoked", ada::list);
    fixture.clock.pass(1_000);
    assertThat(stream.ending.getCode()).isEqualTo(UNAUTHENTICATED);

    new PlayerFixture(fixture, rejoin).reportHonestly();
    players.get(1).reportHonestly();
    assertThat(session.view().getRoundsScored()).isEqualTo(1);
    HostFixture again = ada.rotate();
    assertThat(again.watch(session).last().getView().getSpectatorToken()).isEqualTo(projector);
    assertThat(again.calls().getRejoinToken(seat).getToken()).isEqualTo(rejoin);
  }

  @Test
  void aKeyThatAnotherServerRevokesIsRefusedHere() {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    var stream = ada.watch(ada.create(""));
    fixture.sql("UPDATE hosts SET key_hash = ''");
    assertRefused(UNAUTHENTICATED, "revoked", ada::list);
    fixture.clock.pass(1_000);
    assertThat(stream.ending.getCode()).isEqualTo(UNAUTHENTICATED);
  }

  @Test
  void guessingKeysIsSlowedAndAKeyThatWasRightStillPasses() {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    ada.list();
    for (int guess = 0; guess < 100; guess++) {
      assertRefused(
          UNAUTHENTICATED,
          "not known",
          new HostFixture(fixture, "", "wh_%064x".formatted(guess))::list);
    }
    assertRefused(
        UNAVAILABLE, "Many wrong", new HostFixture(fixture, "", "wh_" + "f".repeat(64))::list);
    assertThat(ada.list()).isEmpty();
  }
}
