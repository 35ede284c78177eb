package io.whereabouts.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @Test
  void aCellHasTheMedianAndRangeOfItsRuns(@TempDir Path folder) throws IOException {
    Results results = new Results(folder);
    for (double ratio : new double[] {0.912, 0.414, 0.456}) {
      results.add("Players", "few", "ratio", ratio);
    }
    results.add("Players", "many", "rate", 12_345);

    results.save();

    assertThat(folder.resolve("results.md"))
        .content()
        .contains("| few | 0.46 (0.41–0.91) |  |", "| many |  | 12,300 |");
    assertThat(results.latest("Players")).containsExactly(0.456, 12_345.0);
  }
}
