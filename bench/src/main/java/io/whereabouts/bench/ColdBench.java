package io.whereabouts.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A class's first rounds on a new server, beside the same on one that has been under load. */
final class ColdBench {
  private static final int ROUNDS = 3;
  private static final Duration LOBBY = Duration.ofSeconds(30);

  private ColdBench() {}

  static void run(Run run) throws IOException, InterruptedException {
    Setup setup = new Setup(1_000, Setup.Shape.FIVES, false);
    Map<String, Double> cold = new LinkedHashMap<>();
    if (!run.quick()) {
      try (Child server = run.serve(run.scratch())) {
        // This warms the load generator too, if it is the first part to be run.
        cold.put("New, with everybody joining at once", p99(server, run, setup, Duration.ZERO));
        GameLoad.run(server, run.scratch(), setup, 10, false);
      }
    }
    try (Child server = run.serve(run.scratch())) {
      cold.put(
          "New, with a lobby that fills in " + LOBBY.toSeconds() + " s",
          p99(server, run, setup, LOBBY));
      GameLoad.run(server, run.scratch(), setup, run.quick() ? 60 : 200, false);
      double[] warm = new double[3];
      for (int game = 0; game < warm.length; game++) {
        warm[game] = p99(server, run, setup, Duration.ZERO);
      }
      Arrays.sort(warm);
      cold.forEach((row, p99) -> add(run, row, p99, warm[1]));
      run.results().add("Server", "Warm", "Reveal p99, ms", warm[1]);
    }
  }

  private static void add(Run run, String row, double cold, double warm) {
    run.results().add("Server", row, "Reveal p99, ms", cold);
    run.results().add("Server", row, "× warm", cold / warm);
  }

  private static double p99(Child server, Run run, Setup setup, Duration lobby)
      throws IOException, InterruptedException {
    try (GameLoad game = new GameLoad(server, setup, true)) {
      game.seat(ROUNDS, lobby);
      double p99 = game.playTo(ROUNDS).reveals().millis(99);
      game.end(run.scratch());
      return p99;
    }
  }
}
