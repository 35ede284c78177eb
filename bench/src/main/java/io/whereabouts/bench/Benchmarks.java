package io.whereabouts.bench;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the parts that bench/run is asked for, from the root of the project. */
public final class Benchmarks {
  private Benchmarks() {}

  /** The arguments are the parts. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    List<String> parts = List.of(args);
    if (!List.of("peer", "server", "scoring", "start").containsAll(parts)) {
      System.err.println("The parts are peer, server, scoring and start.");
      System.exit(2);
    }
    Results results = new Results(Path.of("bench/results"));
    Path scratch = Files.createTempDirectory(Path.of("bench/results"), "data");
    try {
      double peer = parts.contains("peer") ? peer(results) : Double.NaN;
      if (parts.contains("server")) {
        ServerBench.run(results, scratch.resolve("server"), peer);
      }
      if (parts.contains("scoring")) {
        ScoringBench.run(results);
      }
      if (parts.contains("start")) {
        StartBench.run(results, scratch);
      }
    } finally {
      MoreFiles.deleteRecursively(scratch);
    }
  }

  /** Returns its best rate. */
  private static double peer(Results results) throws IOException {
    results.table("oTree, 100 players", "Reports a second");
    double best = 0;
    for (String line :
        Child.linesOf("bench/peer/.venv/bin/python", "bench/peer/drive.py").toList()) {
      double rate = Double.parseDouble(line.substring(line.indexOf('\t') + 1));
      results.line("| %s | %.0f |", line.substring(0, line.indexOf('\t')), rate);
      best = Math.max(best, rate);
    }
    return best;
  }
}
