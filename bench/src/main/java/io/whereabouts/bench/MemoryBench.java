package io.whereabouts.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** The heap over a long game, and a restart at its end. */
final class MemoryBench {
  private static final String TABLE = "A game of 100 rounds";

  private MemoryBench() {}

  static void run(Run run) throws IOException, InterruptedException {
    for (int players : run.sizes(10_000)) {
      measure(run, new Setup(players, Setup.Shape.FIVES, false));
    }
  }

  private static void measure(Run run, Setup setup) throws IOException, InterruptedException {
    Results results = run.results();
    String column = Results.count(setup.players(), "players");
    Path data = run.scratch().resolve("" + setup.players());
    try (Child server = run.serve(data);
        GameLoad game = new GameLoad(server, setup, false)) {
      game.seat(100, Duration.ZERO);
      game.playTo(10);
      double early = server.liveMegabytes();
      game.playTo(100);
      double late = server.liveMegabytes();
      results.add(TABLE, "Live heap after round 100, MB", column, late);
      results.add(TABLE, "× that after round 10", column, late / early);

      server.kill();
      long start = System.nanoTime();
      try (Child successor = run.serve(data)) {
        results.add(
            TABLE,
            "From `kill -9` to the session's being open again, s",
            column,
            (System.nanoTime() - start) / 1e9);
        game.watchAgain(successor);
        results.add(
            TABLE, "To everybody's seeing it, s", column, (System.nanoTime() - start) / 1e9);
      }
      game.checkLogs(data);
    }
  }
}
