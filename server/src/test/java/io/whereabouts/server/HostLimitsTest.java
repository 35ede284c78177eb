package io.whereabouts.server;

import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.grpc.Status.Code.UNAVAILABLE;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostServiceGrpc;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One host cannot use the server up. */
class HostLimitsTest extends ServerFixtureTest {
  private HostFixture ada;

  @BeforeEach
  void addHost() {
    ada = HostFixture.add(fixture, "Ada");
  }

  @Test
  void sessionsAreLimitedUntilSomeAreEndedOrDeleted() {
    ada.limit(HostLimits.newBuilder().setOpenSessions(1).setStoredSessions(2));
    CreateSessionRequest.Builder request = CreateSessionRequest.newBuilder().setRequestId("1");
    SessionFixture first = ada.create(request);
    assertThat(ada.create(request).code()).isEqualTo(first.code());
    assertRefused(RESOURCE_EXHAUSTED, "open sessions (1)", () -> ada.create(""));
    HostFixture.add(fixture, "Bo").create("");
    first.end();
    ada.create("").end();
    assertRefused(RESOURCE_EXHAUSTED, "stored sessions (2)", () -> ada.create(""));
    ada.delete(first);
    ada.create("");
  }

  @Test
  void aFullStoreRefusesNewSessionsAndStopsNoOpenOne() {
    ada.limit(HostLimits.newBuilder().setStoredEvents(3));
    SessionFixture session = ada.create("group_size: all");
    List<PlayerFixture> players = session.join(3);
    session.start();
    players.forEach(PlayerFixture::reportHonestly);
    assertThat(session.view().getRoundsScored()).isEqualTo(1);
    assertRefused(RESOURCE_EXHAUSTED, "stored events (3)", () -> ada.create(""));
  }

  @Test
  void playersAreLimitedInTheFileAndAtTheDoor() {
    ada.limit(HostLimits.newBuilder().setPlayers(2));
    assertRefused(RESOURCE_EXHAUSTED, "your limit is 2", () -> ada.create("seats: 3"));
    SessionFixture session = ada.create("");
    session.join(2);
    fixture.crashFor(1_000);
    assertRefused(RESOURCE_EXHAUSTED, "up to 2 players", () -> session.join("Cy"));
    assertThat(session.verify().differences()).isEmpty();
    assertRefused(
        INVALID_ARGUMENT, "negative", () -> ada.limit(HostLimits.newBuilder().setPlayers(-1)));
  }

  @Test
  void sessionsThatAreAskedForAtOnceAreCountedInTurn() {
    ExecutorService work = Executors.newFixedThreadPool(4);
    try (ServerFixture threaded = new ServerFixture(folder.resolve("threaded"), work)) {
      HostFixture bo = HostFixture.add(threaded, "Bo");
      bo.limit(HostLimits.newBuilder().setOpenSessions(3));
      var calls = ServerFixture.bearing(HostServiceGrpc.newFutureStub(threaded.channel), bo.key());
      var answers =
          Stream.generate(() -> calls.createSession(CreateSessionRequest.getDefaultInstance()))
              .limit(20)
              .toList();
      assertThat(Futures.getUnchecked(Futures.successfulAsList(answers)))
          .filteredOn(Objects::nonNull)
          .hasSize(3);
    } finally {
      work.shutdownNow();
    }
  }

  @Test
  void oneHostsFloodOfCallsLeavesAnothersAlone() {
    HostFixture bo = HostFixture.add(fixture, "Bo");
    IntStream.range(0, 500).forEach(call -> ada.list());
    assertRefused(UNAVAILABLE, "calls a second", ada::list);
    assertThat(bo.list()).isEmpty();
  }

  @Test
  void openStreamsAreLimitedUntilOneCloses() {
    var streams =
        Stream.generate(() -> ada.create(""))
            .limit(20)
            .flatMap(session -> Stream.generate(() -> ada.watch(session)).limit(5))
            .toList();
    SessionFixture session = ada.create("");
    assertThat(ada.watch(session).ending.getCode()).isEqualTo(RESOURCE_EXHAUSTED);
    streams.get(0).call.cancel("The tab was closed.", null);
    assertThat(ada.watch(session).messages).hasSize(1);
  }
}
