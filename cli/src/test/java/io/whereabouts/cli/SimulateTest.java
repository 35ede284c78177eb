package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateTest {
  @TempDir Path folder;

  @Test
  void theSameFileAndSeedGiveTheSameDealsAndScores() throws IOException {
    String file =
        "{rounds: 6, matching: random, group_size: 3, widths: random, centres: bell, seed: %s}";
    String first = simulated(file.formatted(42));
    assertThat(first)
        .hasLineCount(1 + 6 * 7)
        .isEqualTo(simulated(file.formatted(42)))
        .isNotEqualTo(simulated(file.formatted(43)));
  }

  @Test
  void withoutASeedEachSessionHasItsOwn() throws IOException {
    assertThat(simulated("")).isNotEqualTo(simulated(""));
  }

  @Test
  void everyExamplePlaysAndVerifies() throws IOException {
    for (String example :
        List.of("lecture", "quick", "town", "bots", "lab/study", "online/study")) {
      assertThat(
              Outcome.of("simulate", "../examples/" + example + ".yaml", "--data", folder).result())
          .matches("[A-Z]{6}");
    }
    assertThat(Outcome.of("verify", "--data", folder).result())
        .endsWith("6 sessions checked, 0 failed.");
  }

  @Test
  void verifyExitsOneAndNamesTheRoundOfADamagedLog() throws Exception {
    simulated("rounds: 3");
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("whereabouts.db"));
        Statement statement = database.createStatement()) {
      statement.execute("UPDATE events SET event = x'00' WHERE sequence = 20");
    }
    Outcome verify = Outcome.of("verify", "--data", folder);
    assertThat(verify.exit()).isEqualTo(1);
    assertThat(verify.out()).contains("FAILED, round 2:");
  }

  private String simulated(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("game.yaml"), text);
    String code =
        Outcome.of(
                "simulate", file, "--bots", "truthful:3,random:2,best-response:2", "--data", folder)
            .result();
    Outcome.of("export", code, "--data", folder, "--out", folder.resolve(code)).result();
    return Files.readString(folder.resolve(code).resolve("rounds.csv")).replace(code, "");
  }

  @Test
  void checkingAStudySaysWhatItMayCostAndHowLongItMayTake() {
    assertThat(Outcome.of("session", "check", "../examples/online/study.yaml").result())
        .contains("at most 7 min", "from 1.80 to 3.30", "60 of them cost at most 198.00")
        .containsPattern("truthful +median +\\d");
  }

  @Test
  void theSchemaIsPrintedInAsciiSoThatItCanBeRedirected() {
    assertThat(Outcome.of("session", "schema").result())
        .startsWith("{")
        .contains("\"seconds_per_round\"", "The rules call it \\u03b4.")
        .matches("\\p{ASCII}+");
  }
}
