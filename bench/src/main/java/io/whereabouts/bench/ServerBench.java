package io.whereabouts.bench;

import com.sun.management.UnixOperatingSystemMXBean;
import io.whereabouts.bench.Setup.Shape;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;

/** The server beside the bare transport. */
final class ServerBench {
  private static final String PEER = "oTree";
  private static final int MOST_PLAYERS = 10_000;

  private final Run run;
  private final Results results;
  private final Path data;
  private final Child server;
  private final Child bare;

  private ServerBench(Run run, Child server, Child bare) {
    this.run = run;
    this.server = server;
    this.bare = bare;
    results = run.results();
    data = run.scratch();
  }

  static void peer(Run run) throws IOException {
    run.takeFigures(PEER, "Reports a second", "bench/peer/.venv/bin/python", "bench/peer/drive.py");
  }

  static void run(Run run) throws IOException, InterruptedException {
    try (Child server = run.serve(run.scratch());
        Child bare = Child.bare()) {
      ServerBench bench = new ServerBench(run, server, bare);
      if (run.quick()) {
        bench.warmUp(new Setup(500, Shape.FIVES, false), 100);
        bench.compare(new Setup(1_000, Shape.FIVES, false));
        bench.compare(new Setup(1_000, Shape.SESSIONS, false));
      } else {
        bench.warmUp(new Setup(500, Shape.SESSIONS, true), 400);
        bench.warmUp(new Setup(500, Shape.ONE, false), 400);
        bench.warmUp(new Setup(500, Shape.FIVES, false), 400);
        bench.compareAll();
        bench.scale();
      }
    }
  }

  private void warmUp(Setup setup, int rounds) throws IOException, InterruptedException {
    play(setup, rounds, false);
    BareLoad.echo(bare, setup, rounds / 2);
    BareLoad.echoAndPush(bare, setup, rounds / 4, 600);
    BareLoad.broadcast(bare, setup, rounds / 10, 600);
  }

  private void compareAll() throws IOException, InterruptedException {
    // Each takes two connections, and a process may not be allowed 20,000.
    long mostOnTheWeb =
        (((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
                    .getMaxFileDescriptorCount()
                - 1_000)
            / 2;
    for (int players = 100; players <= MOST_PLAYERS; players *= 10) {
      for (Shape shape : Shape.values()) {
        compare(new Setup(players, shape, false));
      }
      compare(new Setup((int) Math.min(players, mostOnTheWeb), Shape.FIVES, true));
    }
  }

  private void compare(Setup setup) throws IOException, InterruptedException {
    int rounds = Math.min(300, (run.quick() ? 20_000 : 50_000) / setup.players());
    GameLoad.Result flatOut = play(setup, rounds, false);
    double rate = flatOut.reportsPerSecond();
    results.add("Players", setup.name(), "Reports a second", rate);
    results
        .latest(PEER)
        .max()
        .ifPresent(peer -> results.add("Players", setup.name(), "× oTree", rate / peer));
    results.add("Players", setup.name(), "÷ echo", rate / BareLoad.echo(bare, setup, rounds));
    results.add(
        "Players",
        setup.name(),
        "÷ echo and push",
        rate / BareLoad.echoAndPush(bare, setup, rounds, flatOut.revealBytes()));

    int pacedRounds = setup.players() < MOST_PLAYERS / 2 ? 10 : 3;
    GameLoad.Result paced = play(setup, pacedRounds, true);
    double p99 = paced.reveals().millis(99);
    results.add("Players", setup.name(), "Reveal p99, ms", p99);
    // Separate sessions reveal five at a time, which no broadcast to everyone resembles.
    if (setup.shape() != Shape.SESSIONS) {
      results.add(
          "Players",
          setup.name(),
          "× broadcast",
          p99 / BareLoad.broadcast(bare, setup, pacedRounds, paced.revealBytes()).millis(99));
    }
  }

  private void scale() throws IOException, InterruptedException {
    for (Shape shape : List.of(Shape.FIVES, Shape.ONE)) {
      GameLoad.Result small = play(new Setup(MOST_PLAYERS / 10, shape, false), 10, false);
      for (boolean players : List.of(true, false)) {
        GameLoad.Result large =
            play(
                new Setup(players ? MOST_PLAYERS : MOST_PLAYERS / 10, shape, false),
                players ? 10 : 100,
                false);
        String row = (players ? "players, in " : "rounds, in ") + shape.words;
        results.add("Ten times the", row, "× CPU", large.cpuSeconds() / small.cpuSeconds());
        results.add("Ten times the", row, "× bytes sent", (double) large.bytes() / small.bytes());
      }
    }
  }

  private GameLoad.Result play(Setup setup, int rounds, boolean paced)
      throws IOException, InterruptedException {
    return GameLoad.run(server, data, setup, rounds, paced);
  }
}
