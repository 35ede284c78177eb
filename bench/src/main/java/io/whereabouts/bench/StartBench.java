package io.whereabouts.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What finished sessions cost a server, and how long commands take to start. */
final class StartBench {
  private static final int REPEATS = 5;

  /** Longer than a finished session stays in memory. */
  private static final long SETTLE_MILLIS = 18_000;

  private interface Job {
    void run() throws IOException;
  }

  private StartBench() {}

  static void run(Results results, Path scratch) throws IOException, InterruptedException {
    Path used = scratch.resolve("used");
    Path empty = scratch.resolve("empty");
    List<Double> heap = new ArrayList<>();
    try (Child server = Child.whereabouts(used)) {
      for (int thousand = 0; thousand < 2; thousand++) {
        GameLoad.run(server, used, new Setup(5_000, Setup.Shape.SESSIONS, false), 10, false);
        Thread.sleep(SETTLE_MILLIS);
        heap.add(server.liveMegabytes());
      }
    }
    results.line(
        "%nLive heap after 1,000 finished sessions: %.1f MB; after 1,000 more: %.1f MB.",
        heap.get(0), heap.get(1));
    double[] starts = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int which = 0; which < 2; which++) {
        long start = System.nanoTime();
        Child server = Child.whereabouts(which == 0 ? empty : used);
        starts[which] = Math.min(starts[which], (System.nanoTime() - start) / 1e6);
        server.close();
      }
    }
    results.line(
        "%nStart with 2,000 finished sessions: %.0f ms, %.2f times an empty start.",
        starts[1], starts[1] / starts[0]);
    double version = best(() -> Child.linesOf("./whereabouts", "--version").close());
    double score =
        best(
            () ->
                Child.linesOf(
                        "./whereabouts",
                        "score",
                        "examples/intervals.csv",
                        "--mechanism=equispaced-median",
                        "--length=100",
                        "--delta=10")
                    .close());
    results.line(
        "%nscore on a small file: %.0f ms, %.1f times the %.0f ms of --version.",
        score, score / version, version);
  }

  private static double best(Job job) throws IOException {
    double best = Double.MAX_VALUE;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      job.run();
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }
}
