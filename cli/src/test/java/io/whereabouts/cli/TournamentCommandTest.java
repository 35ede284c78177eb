package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.bots.strategy.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TournamentCommandTest {
  @TempDir Path folder;

  @Test
  void aJarEntersAndItsExportedMatchesAddUpToItsStanding() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Left.java"),
            """
            import io.whereabouts.bots.strategy.*;
            import io.whereabouts.rules.street.*;
            public class Left implements Strategy {
              public Interval report(Situation situation) { return Interval.point(situation.known().low()); }
            }\
            """);
    Path classes = folder.resolve("classes");
    Path jar = Files.createDirectory(folder.resolve("José's bot #1!")).resolve("left.jar");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Strategy.class.getName()),
        "Left");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
    Path file =
        Files.writeString(
            folder.resolve("t.yaml"),
            "{matches: 2, rounds: 3, mechanisms: [midpoint-mean], entrants: [random, \"José's bot"
                + " #1!/left.jar\"]}");
    assertThat(Outcome.of("bot", "check", jar).result())
        .endsWith("Nothing here would cost it points.");
    Path out = folder.resolve("out");
    assertThat(Outcome.of("tournament", file, "--out", out).result())
        .contains("left", "random")
        .doesNotContain("truthful");

    List<Double> losses = new ArrayList<>();
    for (int match = 1; match <= 2; match++) {
      Path table =
          Files.writeString(
              folder.resolve("match.csv"),
              Outcome.of("tournament", file, "--out", out, "--match", "midpoint-mean:left:" + match)
                  .result());
      Csv.rows(Outcome.of("score", table, "--format", "csv").result()).stream()
          .filter(row -> row.get("player").equals("entrant"))
          .forEach(row -> losses.add(Double.valueOf(row.get("regret"))));
    }
    assertThat(Csv.rows(out.resolve("standings.csv")))
        .filteredOn(row -> row.get("entrant").equals("left"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.valueOf(row.get("mean_loss")))
                    .isCloseTo(losses.stream().mapToDouble(loss -> loss).sum() / 6, within(1e-6)));
    assertThat(
            Outcome.of("tournament", file, "--out", out, "--match", "midpoint-mean:left:3").exit())
        .isEqualTo(2);
  }

  @Test
  void aGuessableSeedNeedsForceAndWithNobodyConnectedNothingIsDecided() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.yaml"),
            "{seed: 42, seconds_to_connect: 0, entrants: [random, {name: a, remote: true}]}");
    Path out = folder.resolve("out");

    Outcome refused = Outcome.of("tournament", file, "--out", out, "--port", 0);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("could guess this seed", "--force");
    assertThat(out).doesNotExist();

    Outcome forced = Outcome.of("tournament", file, "--out", out, "--port", 0, "--force");
    assertThat(forced.exit()).isEqualTo(1);
    assertThat(forced.err()).contains("Nothing was played");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("progress.bin", "tokens.csv");
  }

  @Test
  void theExampleRanksItsFourteenEntrantsUnderThreeMechanisms() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.yaml"),
            Files.readString(Path.of("../examples/tournament.yaml"))
                .replace("matches: 60", "matches: 2")
                .replace("rounds: 20", "rounds: 2"));
    Outcome.of("tournament", file, "--out", folder).result();
    assertThat(Csv.rows(folder.resolve("standings.csv"))).hasSize(3 * 14);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("fewer than 30 matches")
        .doesNotContain("NaN", "<script");
  }
}
