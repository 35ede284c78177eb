package io.whereabouts.bench;

import io.whereabouts.bench.Setup.Shape;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tables.report.LineChart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The server beside the bare transport. */
final class ServerBench {
  private static final int MOST = Integer.getInteger("players", 10_000);
  private static final int LONG_ROUNDS = Integer.getInteger("rounds", 100);

  /** Each takes two connections, and a process may not be allowed 20,000. */
  private static final int MOST_ON_THE_WEB =
      (int)
          Math.min(
              MOST,
              (((com.sun.management.UnixOperatingSystemMXBean)
                              java.lang.management.ManagementFactory.getOperatingSystemMXBean())
                          .getMaxFileDescriptorCount()
                      - 1_000)
                  / 2);

  private final Results results;
  private final Path data;
  private final Child server;
  private final Child bare;
  private final double peer;
  private final List<IntervalChart.Estimate> rates = new ArrayList<>();

  private ServerBench(Results results, Path data, Child server, Child bare, double peer) {
    this.results = results;
    this.data = data;
    this.server = server;
    this.bare = bare;
    this.peer = peer;
  }

  /** The peer's rate is NaN if it was not measured. */
  static void run(Results results, Path data, double peer)
      throws IOException, InterruptedException {
    try (Child server = Child.whereabouts(data);
        Child bare = Child.bare()) {
      ServerBench bench = new ServerBench(results, data, server, bare, peer);
      bench.warmUp();
      bench.compare();
      bench.scale();
      bench.endure();
    }
  }

  private void warmUp() throws IOException, InterruptedException {
    for (Setup setup :
        List.of(
            new Setup(500, Shape.SESSIONS, true),
            new Setup(500, Shape.ONE, false),
            new Setup(500, Shape.FIVES, false))) {
      play(setup, 200, false);
      BareLoad.echo(bare, setup, 400);
      BareLoad.broadcast(bare, setup, 40, 600);
    }
  }

  private void compare() throws IOException, InterruptedException {
    results.table(
        "Players",
        "Playing in",
        "Reports a second",
        "× oTree",
        "÷ echo",
        "Reveal p50, ms",
        "p99, ms",
        "× broadcast p99");
    for (int players : List.of(MOST / 100, MOST / 10, MOST)) {
      for (Setup setup :
          List.of(
              new Setup(players, Shape.FIVES, false),
              new Setup(players, Shape.ONE, false),
              new Setup(players, Shape.SESSIONS, false),
              new Setup(Math.min(players, MOST_ON_THE_WEB), Shape.FIVES, true))) {
        int rounds = Math.min(300, 5 * MOST / players);
        double rate = play(setup, rounds, false).reportsPerSecond();
        double echo = BareLoad.echo(bare, setup, rounds);
        int pacedRounds = players == MOST ? 4 : 15;
        GameLoad.Result paced = play(setup, pacedRounds, true);
        // Separate sessions reveal five at a time, which no broadcast to everyone resembles.
        String broadcast =
            setup.shape() == Shape.SESSIONS
                ? ""
                : String.format(
                    Locale.ROOT,
                    "%.1f",
                    paced.reveals().millis(99)
                        / BareLoad.broadcast(bare, setup, pacedRounds, paced.revealBytes())
                            .millis(99));
        String words = setup.shape().words + (setup.web() ? ", gRPC-Web" : "");
        results.line(
            "| %,d | %s | %,.0f | %.0f | %.2f | %.1f | %.1f | %s |",
            setup.players(),
            words,
            rate,
            rate / peer,
            rate / echo,
            paced.reveals().millis(50),
            paced.reveals().millis(99),
            broadcast);
        if (setup.shape() == Shape.FIVES && !setup.web()) {
          rates.add(
              new IntervalChart.Estimate(
                  String.format(Locale.ROOT, "Bare echo, %,d connections", players),
                  echo,
                  echo,
                  echo));
          rates.add(
              new IntervalChart.Estimate(
                  String.format(Locale.ROOT, "Whereabouts, %,d players", players),
                  rate,
                  rate,
                  rate));
        }
      }
    }
    if (!Double.isNaN(peer)) {
      rates.add(new IntervalChart.Estimate("oTree at its best, 100 players", peer, peer, peer));
    }
    results.plot("throughput", IntervalChart.draw("Calls or durable reports a second", rates));
  }

  private void scale() throws IOException, InterruptedException {
    results.table("Ten times the", "Playing in", "× CPU", "× bytes sent");
    for (Shape shape : List.of(Shape.FIVES, Shape.ONE)) {
      GameLoad.Result small = play(new Setup(MOST / 10, shape, false), 10, false);
      for (boolean players : List.of(true, false)) {
        GameLoad.Result large =
            play(new Setup(players ? MOST : MOST / 10, shape, false), players ? 10 : 100, false);
        results.line(
            "| %s | %s | %.1f | %.1f |",
            players ? "players" : "rounds",
            shape.words,
            large.cpuSeconds() / small.cpuSeconds(),
            (double) large.bytes() / small.bytes());
      }
    }
  }

  private void endure() throws IOException, InterruptedException {
    Setup setup = new Setup(MOST, Shape.FIVES, false);
    GameLoad.Result game = play(setup, LONG_ROUNDS, true);
    Delays own = game.reveals();
    Delays limit = BareLoad.broadcast(bare, setup, LONG_ROUNDS, game.revealBytes());
    results.line(
        "%n%,d players, %d rounds: p99 %.0f ms, %.1f times the broadcast's %.0f ms; first half %.0f"
            + " ms, second half %.0f ms; live heap %.0f MB.",
        MOST,
        LONG_ROUNDS,
        own.millis(99),
        own.millis(99) / limit.millis(99),
        limit.millis(99),
        own.millis(99, 1, LONG_ROUNDS / 2),
        own.millis(99, LONG_ROUNDS / 2 + 1, LONG_ROUNDS),
        game.liveMegabytes());
    LineChart chart = new LineChart("p99 from the last report to the reveal, ms", "round");
    chart.line("Whereabouts", 0, false, byRound(own));
    chart.line("bare broadcast", 1, false, byRound(limit));
    results.plot("reveal", chart.draw(480));
  }

  private static List<LineChart.Point> byRound(Delays delays) {
    return IntStream.rangeClosed(1, delays.rounds())
        .mapToObj(round -> new LineChart.Point(round, delays.millis(99, round, round)))
        .toList();
  }

  private GameLoad.Result play(Setup setup, int rounds, boolean paced)
      throws IOException, InterruptedException {
    return GameLoad.run(server, data, setup, rounds, paced);
  }
}
