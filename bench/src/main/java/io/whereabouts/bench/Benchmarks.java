package io.whereabouts.bench;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the parts that bench/run is asked for, from the root of the project. */
public final class Benchmarks {
  private static final Path FOLDER = Path.of("bench/results");

  private interface Part {
    void run(Run run) throws IOException, InterruptedException, RunnerException;
  }

  private Benchmarks() {}

  /** The arguments are those of bench/run. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Map<String, Part> parts = parts();
    List<String> words = List.of(args);
    for (String word : words) {
      if (!parts.containsKey(word) && !word.matches("--quick|--runs=[1-9]\\d?|--launcher=.+")) {
        System.err.println(word + " is no part or option. bench/run --help lists them.");
        System.exit(2);
      }
    }
    parts.keySet().retainAll(words);
    boolean quick = words.contains("--quick");
    int runs = Integer.parseInt(option(words, "--runs=", quick ? "1" : "3"));
    String launcher = option(words, "--launcher=", "./whereabouts");
    Results results = new Results(FOLDER);
    Path shared = Files.createTempDirectory(FOLDER, "data");
    try {
      for (int number = 1; number <= runs; number++) {
        for (Map.Entry<String, Part> part : parts.entrySet()) {
          System.out.printf(
              "== %tT run %d of %d: %s%n", System.currentTimeMillis(), number, runs, part.getKey());
          Path scratch = Files.createTempDirectory(shared, part.getKey());
          part.getValue().run(new Run(results, launcher, quick, scratch, shared));
          MoreFiles.deleteRecursively(scratch);
          results.save();
        }
      }
    } finally {
      MoreFiles.deleteRecursively(shared);
    }
    System.out.println(results.tables());
  }

  private static Map<String, Part> parts() {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("peer", ServerBench::peer);
    parts.put("server", ServerBench::run);
    parts.put("cold", ColdBench::run);
    parts.put("memory", MemoryBench::run);
    parts.put("homework", HomeworkLoad::run);
    parts.put("start", StartBench::run);
    parts.put("scoring", ScoringBench::run);
    parts.put("files", FilesBench::run);
    parts.put(
        "tournament",
        run ->
            run.takeFigures(
                "Tournament",
                "Measured",
                "bench/.venv/bin/python",
                "bench/tournament.py",
                run.launcher(),
                "" + run.sized(4_000)));
    return parts;
  }

  private static String option(List<String> words, String name, String usual) {
    return words.stream()
        .filter(word -> word.startsWith(name))
        .map(word -> word.substring(name.length()))
        .findFirst()
        .orElse(usual);
  }
}
