package io.whereabouts.cli.warmup;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.PrivateFiles;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.tables.TemporaryFiles;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * A game that nobody sees, on a second server with a temporary folder and a loopback port. Java
 * compiles only code that has run, so without it a class's first rounds would run at a tenth of the
 * speed.
 */
public final class WarmUp {

  private static final int PLAYERS = 25;
  private static final int ROUNDS = 1_000;
  private static final long POLL_MILLIS = 200;
  private static final Duration LONGEST = Duration.ofMinutes(1);

  private static final String GAME =
      """
      seats: %d
      group_size: 5
      points: par
      seconds_per_reveal: 0
      blocks:
        - {mechanism: midpoint-mean, rounds: %d}
        - {mechanism: equispaced-median, rounds: %d}
      """;

  private WarmUp() {}

  /** Plays once, when a lobby is filling, and gives way to the next real report. */
  public static void whileLobbyFills(GameServer server) {
    Thread thread =
        new Thread(
            () -> {
              try {
                playInNextLobby(server);
              } catch (InterruptedException | RuntimeException e) {
                LoggerFactory.getLogger(WarmUp.class).debug("The first rounds will be slower.", e);
              }
            },
            "whereabouts-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void playInNextLobby(GameServer server) throws InterruptedException {
    LobbyWatch lobby = new LobbyWatch(server::totals);
    // A server that has taken as many reports as the game has is warm already.
    while (!server.isClosed() && server.totals().reports() < PLAYERS * ROUNDS) {
      if (lobby.isFilling()) {
        play(ROUNDS, () -> !server.isClosed() && lobby.isFilling(), url -> {});
        return;
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /**
   * Plays so many rounds, unless it is no longer wanted first. Returns how many were scored.
   *
   * @param visitor is given the server's URL before the game
   */
  public static int play(int rounds, BooleanSupplier wanted, Consumer<String> visitor)
      throws InterruptedException {
    Path folder = TemporaryFiles.newFolder("whereabouts-warm-up");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> PrivateFiles.discard(folder)));
    ExecutorService players = Executors.newFixedThreadPool(PLAYERS);
    try (GameServer server =
            GameServer.start(
                DataFolder.take(folder),
                Endpoint.at(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      visitor.accept(server.localUrl());
      HostClient host = client.host(server.hostKey());
      String code =
          host.create(GAME.formatted(PLAYERS, rounds / 2, rounds - rounds / 2))
              .getProgress()
              .getCode();
      for (int seat = 0; seat < PLAYERS; seat++) {
        Future<?> unused = players.submit(() -> playSeat(client.join(code, "")));
      }
      players.shutdown();
      long end = System.nanoTime() + LONGEST.toNanos();
      while (wanted.getAsBoolean() && System.nanoTime() < end) {
        if (players.awaitTermination(POLL_MILLIS / 10, TimeUnit.MILLISECONDS)) {
          break;
        }
      }
      players.shutdownNow();
      return host.view(code).getRoundsScored();
    } finally {
      players.shutdownNow();
      PrivateFiles.discard(folder);
    }
  }

  private static PlayerView playSeat(PlayerClient player) throws InterruptedException {
    int[] reported = {0};
    return player.watch(
        view -> {
          int round = view.getProgress().getRound();
          if (view.getProgress().getPhase() == Phase.PHASE_REPORT && round > reported[0]) {
            reported[0] = round;
            Interval known = view.getTurn().getKnown();
            player.submit(
                round, round % 3 == 0 ? known : known.toBuilder().setHigh(known.getLow()).build());
          }
        });
  }
}
