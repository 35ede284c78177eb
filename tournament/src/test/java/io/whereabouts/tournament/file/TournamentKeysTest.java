package io.whereabouts.tournament.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.KeyTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TournamentKeysTest {
  private static final Mechanisms MECHANISMS = Mechanisms.builtIn();

  @Test
  void theManualsTablesAreCurrent() throws IOException {
    Path page = Path.of("../docs/tournament-file.md");
    String current =
        KeyTables.fill(
            Files.readString(page), Map.of("tournament", TournamentKeys.all(MECHANISMS)));
    if (System.getenv("UPDATE_DOCS") != null) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page))
        .as("Run this test with UPDATE_DOCS=1 to rewrite the tables.")
        .isEqualTo(current);
    assertThat(Key.withNested(TournamentKeys.all(MECHANISMS)))
        .allSatisfy(key -> assertThat(current).contains(KeyTables.row(key)));
  }

  @Test
  void theManualsExampleIsValid() throws IOException {
    String example =
        Files.readString(Path.of("../docs/tournament-file.md")).split("```(yaml)?", -1)[1];
    TournamentFile file = TournamentFile.read(example, MECHANISMS);
    assertThat(file.problems()).isEmpty();
    assertThat(file.entrants())
        .extracting(TournamentFile.Listed::name)
        .containsExactly("hedge", "mine", "ours", "team-a");
  }

  @Test
  void valuesAreReadAsInASessionFile() {
    assertThat(
            SessionFile.describe(
                "f", TournamentFile.read("matches: 2.000", Mechanisms.builtIn()).problems()))
        .contains("could mean 2000 or 2");
    TournamentFile file =
        TournamentFile.read("title: Cup #2\nseconds_to_connect: 2 min", Mechanisms.builtIn());
    assertThat(file.connectMillis()).isEqualTo(120_000);
    assertThat(SessionFile.describe("f", file.warnings())).contains("will see \"Cup\"");
  }
}
