package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.analysis.statistics.FisherTest;
import io.whereabouts.analysis.statistics.TwoSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Has pandas and SciPy work the results out again, from the exports and the manual's definitions.
 */
class SciPyIT {
  private static final String DESIGN =
      """
      experiment: lab
      group_size: 2
      matching: stranger
      matching_group: 4
      deals: common
      order: counterbalanced
      fill_with: truthful
      payoff: max_regret
      blocks:
        - {rounds: 1, practice: true}
        - {rounds: 3, mechanism: midpoint-mean}
        - {rounds: 2, mechanism: equispaced-median}
      treatments: [{name: NA}, {name: wide, delta: 20}, {name: point, reports: point}]
      """;

  @TempDir Path folder;

  @Test
  void everyFigureOfAStudyWithStandInsTimeoutsAndARehearsalIsSciPys() throws Exception {
    SimulatedExport first = session(1, "truthful:9,exaggerate:7,random:5,midpoint:4");
    SimulatedExport second = session(2, "random:5,truthful:11,endpoint:5,exaggerate:5");
    SplittableRandom random = new SplittableRandom(1);
    first.edit(
        "rounds.csv",
        row -> {
          boolean lostBlock = row.get("matching_group").equals("2") && row.get("block").equals("3");
          if (row.get("source").equals("human") && (lostBlock || random.nextInt(10) == 0)) {
            row.put("source", "timeout");
            Stream.of("report_low", "report_high", "honest").forEach(name -> row.put(name, ""));
          }
        });
    for (String table : List.of("rounds.csv", "participants.csv")) {
      second.edit(table, row -> row.put("rehearsal", row.get("player").equals("p3") ? "1" : "0"));
    }
    second.edit(
        "participants.csv",
        row -> row.put("outcome", row.get("player").endsWith("5") ? "dropped_out" : "completed"));

    Path out = folder.resolve("out");
    Outcome.of("analyse", first, second, "--out", out).result();
    assertThat(python("src/test/python/check_analysis.py", out, first, second))
        .containsPattern("\\d{3} comparisons and \\d{3,} means agree");

    String loaded = python(out.resolve("load.py"));
    assertThat(loaded).containsPattern("NA +equispaced-median +[01]\\.\\d+").doesNotContain("Bots");
    Outcome.of("analyse", first, second, "--out", out, "--semicolons").result();
    assertThat(python(out.resolve("load.py"))).isEqualTo(loaded);
  }

  @Test
  void theTestsAreSciPysForTiedUnequalAndLargeSamples() throws Exception {
    SplittableRandom random = new SplittableRandom(2);
    List<String> cases = new ArrayList<>();
    for (int[] sizes : new int[][] {{2, 9}, {7, 4}, {8, 8}, {12, 13}, {25, 25}}) {
      for (int levels : new int[] {4, 1_000_000}) {
        double[] a = random.ints(sizes[0], 0, levels).mapToDouble(one -> one / 8.0).toArray();
        double[] b = random.ints(sizes[1], 0, levels).mapToDouble(one -> one / 4.0).toArray();
        cases.add(json(a, b, false));
        if (a.length == b.length) {
          cases.add(json(a, b, true));
        }
      }
    }
    for (int[] table :
        new int[][] {{3, 10, 9, 12}, {5, 10, 5, 10}, {0, 4, 0, 7}, {57, 60, 48, 61}}) {
      cases.add(
          "{\"table\": %s, \"p\": %s}"
              .formatted(
                  Arrays.toString(table), FisherTest.p(table[0], table[1], table[2], table[3])));
    }
    Path file = Files.write(folder.resolve("cases.jsonl"), cases);
    assertThat(python("src/test/python/check_statistics.py", file)).contains("18 cases agree");
  }

  private SimulatedExport session(int seed, String bots) throws IOException {
    return SimulatedExport.of(folder, DESIGN + "seed: " + seed, bots).asIfPeople();
  }

  private static String json(double[] a, double[] b, boolean paired) {
    TwoSamples samples = paired ? TwoSamples.paired(a, b) : TwoSamples.independent(a, b);
    return """
    {"a": %s, "b": %s, "paired": %s, "exact": %s, "p_permutation": %s, "p_rank": %s, "ci_low": %s, "ci_high": %s}\
    """
        .formatted(
            Arrays.toString(a),
            Arrays.toString(b),
            paired,
            samples.testOfMeans().isExact(),
            samples.testOfMeans().p(),
            samples.testOfRanks().p(),
            samples.difference().low(),
            samples.difference().high());
  }

  private static String python(Object... arguments) throws Exception {
    Process python =
        new ProcessBuilder(
                Stream.concat(Stream.of("../.venv/bin/python", "-B"), Stream.of(arguments))
                    .map(Object::toString)
                    .toList())
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), UTF_8);
    assertThat(python.waitFor()).as(printed).isZero();
    return printed;
  }
}
