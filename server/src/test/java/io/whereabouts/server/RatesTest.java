package io.whereabouts.server;

import static io.grpc.Status.Code.UNAVAILABLE;
import static io.whereabouts.server.Rig.assertRefused;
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
import io.whereabouts.server.service.Gate;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every call to a rig comes from one address, as a class's do. */
class RatesTest extends RigTest {
  private Status.Code find(String code) {
    return statusOf(
        () -> rig.anyone.findSession(FindSessionRequest.newBuilder().setCode(code).build()));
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
    String other = rig.create().code();
    // A restart forgets that the host made that one from this address.
    rig.crashFor(1);
    Table table = rig.create();

    assertThat(
            IntStream.range(0, 1_500)
                .mapToObj(guess -> find("AEIOU" + guess))
                .filter(Status.Code.NOT_FOUND::equals))
        .hasSize(100);

    assertThat(find(other)).as("a lucky guess looks like any other").isEqualTo(UNAVAILABLE);
    assertThat(table.join(1_000)).hasSize(1_000);
    assertThat(table.progress().getPlayers()).isEqualTo(1_000);
    rig.clock.pass(1_000);
    assertThat(
            IntStream.range(0, 100)
                .mapToObj(guess -> find("AEIOU"))
                .filter(Status.Code.NOT_FOUND::equals))
        .hasSize(5);
    rig.clock.pass(200);
    assertThat(find(other)).isEqualTo(Status.Code.OK);
  }

  @Test
  void guessingTheHostKeyIsSlowedAndTheHostIsNot() {
    Table table = rig.create();

    assertThat(
            admitted(
                1_200,
                () ->
                    Rig.bearing(HostServiceGrpc.newBlockingStub(rig.channel), "guess")
                        .listSessions(ListSessionsRequest.getDefaultInstance())))
        .isEqualTo(100);
    assertThat(table.progress().getPhase()).isEqualTo(Phase.PHASE_LOBBY);
  }

  @Test
  void oneSeatsFloodIsPutOffAndCostsNoOtherSeat() {
    List<Player> players = rig.create("seats: 2").join(2);
    players.forEach(Player::reportHonestly);
    Player noisy = players.get(0);
    Runnable whatIf =
        () ->
            noisy
                .calls()
                .whatIf(
                    WhatIfRequest.newBuilder()
                        .setRound(1)
                        .setReport(Player.interval(1, 2))
                        .build());

    assertThat(admitted(150, whatIf)).isEqualTo(100);
    assertRefused(UNAVAILABLE, "50 what-ifs a second", whatIf::run);
    assertThat(admitted(4_000, noisy::view)).isBetween(3_800L, 3_850L);
    assertThat(players.get(1).results()).hasSize(1);
    assertThat(
            admitted(
                1_100,
                () ->
                    PlaygroundServiceGrpc.newBlockingStub(rig.channel)
                        .explore(ExploreRequest.getDefaultInstance())))
        .isEqualTo(1_000);
  }

  @Test
  void onlyANamedProxyCanSayWhoIsCalling() {
    InetSocketAddress proxy = new InetSocketAddress(InetAddresses.forString("192.0.2.1"), 1);
    InetSocketAddress stranger = new InetSocketAddress(InetAddresses.forString("192.0.2.2"), 1);
    Gate gate = new Gate("", Set.of(proxy.getAddress()), () -> 0);

    assertThat(gate.caller(proxy, List.of("192.0.2.9, 192.0.2.2"), null))
        .isEqualTo(gate.caller(stranger, List.of("192.0.2.9"), null))
        .isEqualTo(gate.caller(stranger, List.of(), null))
        .isNotEqualTo(gate.caller(proxy, List.of(), null));
    assertThat(gate.caller(proxy, List.of("2001:db8::1"), null))
        .isEqualTo(gate.caller(proxy, List.of("2001:db8::2"), null));
  }
}
