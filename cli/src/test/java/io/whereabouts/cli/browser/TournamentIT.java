package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.whereabouts.cli.Csv;
import io.whereabouts.cli.Installation.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three starter bots as real processes, beside one entrant that hangs and one that crashes. */
class TournamentIT extends Classroom {
  private static final Path KITS = Path.of("../examples/bots").toAbsolutePath().normalize();
  private static final String PYTHON =
      "cd '%s/python' && '%s' ".formatted(KITS, Path.of("../.venv/bin/python").toAbsolutePath());
  private static final String JAVA =
      "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s:%s/target/classes' mybot.MyBot"
          .formatted(
              System.getProperty("java.home"),
              Path.of(System.getProperty("whereabouts.jar")).toAbsolutePath(),
              KITS);
  private static final String TYPESCRIPT = "'%s/typescript/run'".formatted(KITS);

  private static String inPython(String report) {
    return PYTHON + "-c 'import kit, os, time; kit.play(lambda s: " + report + ")'";
  }

  @Test
  void theStartersPlayATournamentThatCanBeWatchedAndReplayed(@TempDir Path folder)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("cup.yaml"),
            """
            title: The <b>cup</b>
            rounds: 3
            matches: 3
            group_size: 3
            mechanisms: [midpoint-mean]
            seconds_per_round: 3
            entrants:
              - truthful
              - exaggerate
              - { name: in-java, command: "%s" }
              - { name: in-python, command: "%s" }
              - { name: in-typescript, remote: true }
              - { name: hangs, command: "%s" }
              - { name: crashes, command: "%s" }
            """
                .formatted(
                    JAVA,
                    PYTHON + "bot.py",
                    inPython("time.sleep(600) if s.round == 3 else (s.low, s.high)"),
                    inPython("os._exit(3) if s.round == 2 else (s.low, s.high)")));
    Run run =
        jar.start(
            "tournament", file.toString(), "--out", folder.toString(), "--port", "0", "--serve");
    String url = run.await("Standings: (\\S+) ");
    run.await("(Play starts)");
    Tab page = new Tab(device(1100, 800).newPage());
    page.page.navigate(plain(url));
    page.sees("The <b>cup</b>");
    page.sees("in-python connected");
    page.sees("in-typescript not connected");
    page.picture("tournament-lobby");

    Process remote =
        new ProcessBuilder(
                KITS + "/typescript/run",
                url,
                Csv.rows(folder.resolve("tokens.csv")).get(0).get("token"))
            .inheritIO()
            .start();
    try {
      run.await("(stays open)");
      assertThat(remote.waitFor(30, TimeUnit.SECONDS) && remote.exitValue() == 0).isTrue();
    } finally {
      remote.destroyForcibly();
    }

    List<Map<String, String>> rows = Csv.rows(folder.resolve("standings.csv"));
    assertThat(rows)
        .filteredOn(row -> row.get("entrant").startsWith("in-"))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(row)
                    .containsAllEntriesOf(
                        Map.of(
                            "timeouts",
                            "0",
                            "crashes",
                            "0",
                            "invalid_reports",
                            "0",
                            "gain_over_honesty",
                            "0")));
    assertThat(rows.subList(5, 7))
        .extracting(
            row -> row.get("entrant"), row -> row.get("timeouts"), row -> row.get("crashes"))
        .containsExactly(tuple("hangs", "3", "0"), tuple("crashes", "0", "6"));
    assertThat(run.process().descendants()).isEmpty();
    page.sees("Final standings");
    page.sees(Files.readString(folder.resolve("seed.txt")));
    page.page.getByLabel("Entrant").selectOption("crashes");
    page.press("Next round");
    Tab.expect(page.page.getByLabel("Table of reports"))
        .containsText(Pattern.compile("crashes \\(entrant\\).*crash"));
    assertThat(Csv.rows(page.page.waitForDownload(() -> page.press("Download")).path()))
        .hasSize(9)
        .filteredOn(row -> row.get("fault").equals("crash"))
        .hasSize(2);
    page.picture("tournament");
    page.page.setViewportSize(320, 568);
    page.isAccessible();
    page.picture("tournament-phone");
  }

  @Test
  void botCheckPassesTheStartersAndNamesWhatWouldCostPoints() throws Exception {
    for (String starter : List.of(PYTHON + "bot.py", TYPESCRIPT, JAVA)) {
      assertThat(jar.start("bot", "check", starter).result())
          .contains("ok    a connection that is cut")
          .endsWith("Nothing here would cost it points.");
    }
    Run careless = jar.start("bot", "check", inPython("(s.low + 1 + 0 / s.delta, s.high + 1)"));

    assertThat(careless.exit()).isEqualTo(1);
    assertThat(careless.out())
        .contains(
            "ok    a street of length 1,000,000",
            "LOST  intervals at the ends of the street: 2 of 4 rounds",
            "Round 2, knowing [90, 100]: invalid.",
            "LOST  delta 0",
            "crash.");
  }
}
