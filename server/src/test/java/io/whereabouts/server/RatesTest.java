package io.whereabouts.server;

import static io.grpc.Status.Code.UNAVAILABLE;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.whereabouts.proto.v1.ExploreRequest;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlaygroundServiceGrpc;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.RateLimits;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every call to a test server comes from one address, as a class's calls do. */
class RatesTest extends ServerFixtureTest {
  private Status.Code find(String code) {
    return statusOf(
        () -> fixture.anyone.findSession(FindSessionRequest.newBuilder().setCode(code).build()));
  }

  private static Status.Code statusOf(Runnable call) {
    try {
      call.run();
      return Status.Code.OK;
    } catch (StatusRuntimeException e) {
      return e.getStatus().getCode();
    }
  }

  private static long admitted(int tries, Runnable call) {
    return IntStream.range(0, tries).filter(unused -> statusOf(call) != UNAVAILABLE).count();
  }

  @Test
  void aGuesserIsSlowedWhileTheClassBesideItJoins() {
    String other = fixture.create().code();
    // A restart forgets that the host made that one from this address.
    fixture.crashFor(1);
    SessionFixture hosted = fixture.create();

    assertThat(
            IntStream.range(0, 1_500)
                .mapToObj(guess -> find("AEIOU" + guess))
                .filter(Status.Code.NOT_FOUND::equals))
        .hasSize(100);

    assertThat(find(other)).as("a lucky guess looks like any other").isEqualTo(UNAVAILABLE);
    assertThat(hosted.join(1_000)).hasSize(1_000);
    assertThat(hosted.progress().getPlayers()).isEqualTo(1_000);
    fixture.clock.pass(1_000);
    assertThat(
            IntStream.range(0, 100)
                .mapToObj(guess -> find("AEIOU"))
                .filter(Status.Code.NOT_FOUND::equals))
        .hasSize(5);
    fixture.clock.pass(200);
    assertThat(find(other)).isEqualTo(Status.Code.OK);
  }

  @Test
  void guessingTheHostKeyIsSlowedAndTheHostIsNot() {
    SessionFixture hosted = fixture.create();

    assertThat(
            admitted(
                1_200,
                () ->
                    ServerFixture.bearing(HostServiceGrpc.newBlockingStub(fixture.channel), "guess")
                        .listSessions(ListSessionsRequest.getDefaultInstance())))
        .isEqualTo(100);
    assertThat(hosted.progress().getPhase()).isEqualTo(Phase.PHASE_LOBBY);
  }

  @Test
  void oneSeatsFloodIsPutOffAndCostsNoOtherSeat() {
    List<PlayerFixture> players = fixture.create("seats: 2").join(2);
    players.forEach(PlayerFixture::reportHonestly);
    PlayerFixture noisy = players.get(0);
    Runnable whatIf =
        () ->
            noisy
                .calls()
                .whatIf(
                    WhatIfRequest.newBuilder()
                        .setRound(1)
                        .setReport(PlayerFixture.interval(1, 2))
                        .build());

    assertThat(admitted(150, whatIf)).isEqualTo(100);
    assertRefused(UNAVAILABLE, "50 what-ifs a second", whatIf::run);
    assertThat(admitted(4_000, noisy::view)).isBetween(3_800L, 3_850L);
    assertThat(players.get(1).results()).hasSize(1);
    assertThat(
            admitted(
                1_100,
                () ->
                    PlaygroundServiceGrpc.newBlockingStub(fixture.channel)
                        .explore(ExploreRequest.getDefaultInstance())))
        .isEqualTo(1_000);
  }

  @Test
  void onlyANamedProxyCanSayWhoIsCalling() {
    InetSocketAddress proxy = new InetSocketAddress(InetAddresses.forString("192.0.2.1"), 1);
    InetSocketAddress stranger = new InetSocketAddress(InetAddresses.forString("192.0.2.2"), 1);
    AccessControl access =
        new AccessControl("", Set.of(proxy.getAddress()), new RateLimits(() -> 0));

    assertThat(access.caller(proxy, List.of("192.0.2.9, 192.0.2.2"), null))
        .isEqualTo(access.caller(stranger, List.of("192.0.2.9"), null))
        .isEqualTo(access.caller(stranger, List.of(), null))
        .isNotEqualTo(access.caller(proxy, List.of(), null));
    assertThat(access.caller(proxy, List.of("2001:db8::1"), null))
        .isEqualTo(access.caller(proxy, List.of("2001:db8::2"), null));
  }
}
