package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Players who report as fast as they can in several sessions, and remember what was acknowledged.
 */
final class ReportingPlayers implements AutoCloseable {
  private static final int SESSIONS = 3;
  private static final int SEATS = 6;

  /** Session, player, round and the report's low end, as rounds.csv has them. */
  final Set<List<String>> acknowledged = ConcurrentHashMap.newKeySet();

  final List<String> codes = new ArrayList<>();
  final List<PlayerClient> players = new ArrayList<>();

  /** The sessions whose players were last told that the server is waiting. */
  final Set<String> waiting = ConcurrentHashMap.newKeySet();

  private final WhereaboutsClient client;
  private final HostClient host;
  private final Map<String, Semaphore> progress = new HashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> games = new ArrayList<>();

  ReportingPlayers(WhereaboutsClient client, String hostKey) throws InterruptedException {
    this.client = client;
    host = client.host(hostKey);
    while (codes.size() < SESSIONS) {
      String code =
          host.create(
                  "{seats: "
                      + SEATS
                      + ", group_size: 3, matching: random, rounds: 10000, seconds_per_round: none,"
                      + " seconds_per_reveal: none}")
              .getProgress()
              .getCode();
      codes.add(code);
      Semaphore news = new Semaphore(0);
      progress.put(code, news);
      for (int seat = 0; seat < SEATS; seat++) {
        PlayerClient player = client.joinAsBot(code, "", "load");
        players.add(player);
        games.add(threads.submit(() -> player.watch(listener(player, news))));
      }
      // The players' own listeners are held up by their calls while the server waits.
      PlayerClient onlooker = players.get(players.size() - 1);
      games.add(
          threads.submit(
              () ->
                  onlooker.watch(
                      new PlayerListener() {
                        @Override
                        public void onView(PlayerView view) {
                          waiting.remove(code);
                        }

                        @Override
                        public void onServerWaiting() {
                          waiting.add(code);
                        }
                      })));
    }
  }

  /** Waits until every session has played on by a few rounds. */
  void awaitProgress() throws Exception {
    progress.values().forEach(Semaphore::drainPermits);
    for (Semaphore news : progress.values()) {
      boolean played = news.tryAcquire(3 * SEATS, 90, TimeUnit.SECONDS);
      for (Future<?> game : games) {
        if (game.isDone()) {
          game.get();
        }
      }
      assertThat(played).as("play goes on").isTrue();
    }
  }

  void finish() throws Exception {
    for (String code : codes) {
      host.end(code);
    }
    for (Future<?> game : games) {
      game.get(60, TimeUnit.SECONDS);
    }
  }

  /** Every acknowledged report is scored exactly once, and every log verifies. */
  void assertAllStoredIn(Path scratch, String flag, Object place) throws IOException {
    assertThat(stored(scratch, flag, place).containsAll(acknowledged))
        .as("all %d acknowledged reports are scored", acknowledged.size())
        .isTrue();
  }

  Set<List<String>> stored(Path scratch, String flag, Object place) throws IOException {
    Set<List<String>> stored = new HashSet<>();
    Set<List<String>> turns = new HashSet<>();
    for (String code : codes) {
      Outcome.of("export", code, flag, place, "--out", scratch.resolve("export")).result();
      for (Map<String, String> row : Csv.rows(scratch.resolve("export/rounds.csv"))) {
        List<String> report =
            List.of(code, row.get("player"), row.get("round"), row.get("report_low"));
        assertThat(turns.add(report.subList(0, 3))).as("%s is scored once", report).isTrue();
        stored.add(report);
      }
    }
    assertThat(Outcome.of("verify", flag, place).result()).endsWith(" 0 failed.");
    return stored;
  }

  private PlayerListener listener(PlayerClient player, Semaphore news) {
    return new PlayerListener() {
      private int reported;

      @Override
      public void onView(PlayerView view) throws InterruptedException {
        int round = view.getProgress().getRound();
        try {
          if (view.getProgress().getPhase() == Phase.PHASE_REVEAL && !view.getTurn().getReady()) {
            player.ready(round);
          }
          // One that was acknowledged is never sent again, so a server that lost it cannot recover
          // it.
          if (view.getProgress().getPhase() == Phase.PHASE_REPORT && reported < round) {
            reported = round;
            int low = (7 * round + 13 * view.getSeat()) % 90;
            player.submit(
                round,
                io.whereabouts.proto.v1.Interval.newBuilder().setLow(low).setHigh(low + 5).build());
            acknowledged.add(
                List.of(view.getProgress().getCode(), "p" + view.getSeat(), "" + round, "" + low));
            news.release();
          }
        } catch (RefusedException e) {
          if (!e.getMessage().contains("The session is over")) {
            throw e;
          }
        }
      }
    };
  }

  @Override
  public void close() {
    threads.shutdownNow();
    client.close();
  }
}
