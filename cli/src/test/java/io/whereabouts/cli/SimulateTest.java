package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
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
        List.of("lecture", "quick", "town", "homework", "bots", "lab/study", "online/study")) {
      assertThat(
              Outcome.of("simulate", "../examples/" + example + ".yaml", "--data", folder).result())
          .matches("[A-Z]{6}");
    }
    assertThat(Outcome.of("verify", "--data", folder).result())
        .endsWith("7 sessions checked, 0 failed.");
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
        .startsWith("The design is sound.")
        .contains("at most 7 min", "from 1.80 to 3.30", "240 of them cost at most 792.00")
        .containsPattern("truthful +median +\\d");
  }

  @Test
  void underParAStudyMayCostTwiceAsMuchInPoints() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples/online"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"), "\npoints: par\n", StandardOpenOption.APPEND);
    assertThat(Outcome.of("session", "check", study).result())
        .contains("from 1.80 to 4.80", "240 of them cost at most 1152.00");
  }

  @Test
  void checkingHomeworkGivesItsTimesAndWarnsIfTheyHavePassed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("old.yaml"),
            "{homework: {closes: 2020-03-14 18:00, time_zone: Asia/Tokyo}, rounds: 2, puzzles: 1}");
    Outcome check = Outcome.of("session", "check", file);
    assertThat(check.result())
        .contains("2 rounds and 1 puzzle.", "until 2020-03-14 18:00 Asia/Tokyo");
    assertThat(check.err()).contains("closing time has passed");
  }

  @Test
  void simulatedHomeworkCountsItsPuzzlesAndGivesThemNoShareOfHonestReports() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("week.yaml"), "{homework: {}, points: par, rounds: 2, puzzles: 3}");
    assertThat(Outcome.of("simulate", file, "--bots", "truthful:2", "--data", folder).err())
        .contains("2 bots played 2 rounds and 3 puzzles")
        .containsPattern("equispaced-median puzzles +- +-")
        .containsPattern("truthful +2 +500 +3");
  }

  @Test
  void theSchemaIsPrintedInAsciiSoThatItCanBeRedirected() {
    assertThat(Outcome.of("session", "schema").result())
        .startsWith("{")
        .contains("\"seconds_per_round\"", "The rules call it \\u03b4.")
        .matches("\\p{ASCII}+");
  }
}
