package io.whereabouts.client;

import static io.whereabouts.client.ScriptedServer.interval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Server;
import io.grpc.Status;
import io.grpc.netty.NettyServerBuilder;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlayerClientTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private ScriptedServer server;

  @BeforeEach
  void start() throws IOException {
    server = new ScriptedServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aRetriedJoinAsksForTheSameSeat() throws Exception {
    server.failures.addAll(
        List.of(Status.UNAVAILABLE, Status.INTERNAL, Status.CANCELLED, Status.UNKNOWN));
    assertThat(server.client(Patience.DEFAULT).join("CODE", "Ada").token()).isEqualTo("secret");
    assertThat(server.joins).hasSize(5).containsOnly(server.joins.get(0));
    assertThat(server.joins.get(0).getJoinKey()).hasSizeBetween(16, 128);
  }

  @Test
  void aRefusalCarriesTheServersSentenceAndIsNotRetried() {
    server.failures.add(Status.RESOURCE_EXHAUSTED.withDescription("The session is full."));
    assertThatThrownBy(() -> server.client(Patience.DEFAULT).join("CODE", ""))
        .hasMessage("The session is full.")
        .isInstanceOfSatisfying(
            RefusedException.class,
            e -> assertThat(e.status()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED));
    assertThat(server.joins).hasSize(1);
  }

  @Test
  void aTokenThatCannotBeAHeaderIsRefused() {
    assertThatThrownBy(() -> server.client(Patience.DEFAULT).resume("a\nb"))
        .isInstanceOf(RefusedException.class);
  }

  @Test
  void aServerThatStaysAwayIsGivenUpOn() throws Exception {
    PlayerClient player = server.client(new Patience(LONG, Duration.ZERO, LONG)).join("CODE", "");
    server.failures.add(Status.UNAVAILABLE);
    assertThatThrownBy(player::view)
        .isInstanceOf(UnreachableException.class)
        .hasMessageContaining("did not come back");
  }

  @Test
  void roundsMissedOnASilentStreamArriveOnceAndInOrder() throws Exception {
    PlayerClient player =
        server.client(new Patience(LONG, LONG, Duration.ofMillis(200))).join("CODE", "");
    List<Integer> rounds = new ArrayList<>();
    PlayerView last =
        player.watch(
            new PlayerListener() {
              @Override
              public void onView(PlayerView view) {
                while (server.results.size() < 3) {
                  server.score(interval(41, 49));
                }
              }

              @Override
              public void onResult(RoundResult result) {
                rounds.add(result.getRound());
              }
            });
    assertThat(rounds).containsExactly(1, 2, 3);
    assertThat(last.getProgress().getPhase()).isEqualTo(Phase.PHASE_FINISHED);
  }

  @Test
  void aWatchRidesOutARestartOnTheSamePort() throws Exception {
    Server first = listen(0);
    int port = first.getPort();
    List<Server> restarted = new ArrayList<>();
    try (WhereaboutsClient client = WhereaboutsClient.connect("127.0.0.1:" + port)) {
      PlayerClient player = client.join("CODE", "");
      player.watch(
          new PlayerListener() {
            @Override
            public void onView(PlayerView view) throws InterruptedException {
              if (restarted.isEmpty()) {
                first.shutdownNow().awaitTermination();
              } else if (view.getProgress().getPhase() == Phase.PHASE_REPORT) {
                player.submit(view.getProgress().getRound(), interval(41, 49));
              }
            }

            @Override
            public void onConnectionLost() {
              restarted.add(listen(port));
            }
          });
      assertThat(server.results).hasSize(3);
    } finally {
      first.shutdownNow();
      restarted.forEach(Server::shutdownNow);
    }
  }

  @Test
  void aServerThatNeverAnsweredIsNamed() throws Exception {
    Server gone = listen(0);
    ServerAddress address = ServerAddress.parse("127.0.0.1:" + gone.getPort());
    gone.shutdownNow().awaitTermination();
    try (var client = WhereaboutsClient.connect(address, new Patience(Duration.ZERO, LONG, LONG))) {
      assertThatThrownBy(() -> client.join("CODE", ""))
          .isInstanceOf(UnreachableException.class)
          .hasMessageContaining("answers at " + address);
    }
  }

  private Server listen(int port) {
    try {
      return NettyServerBuilder.forAddress(
              new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
          .addService(server)
          .build()
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
