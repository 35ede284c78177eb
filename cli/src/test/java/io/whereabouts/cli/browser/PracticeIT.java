package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Csv;
import io.whereabouts.cli.Installation.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PracticeIT extends Classroom {
  @Test
  void aTeamPractisesWithItsTokenAndReplaysTheMatch(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("cup.yaml"),
            """
            title: The class cup
            field: entrants
            group_size: 3
            mechanisms: [midpoint-mean]
            payoff: max_regret
            matches: 30
            entrants: [truthful, exaggerate, random, {name: team-a, remote: true}]
            """);
    Run run =
        jar.start(
            "tournament", file.toString(), "--out", folder.toString(), "--port", "0", "--practice");
    String url = run.await("Practice: +(\\S+) ");
    run.await("(Open for practice)");
    String token = Csv.rows(folder.resolve("tokens.csv")).get(0).get("token");
    Tab tab = new Tab(device(1000, 900).newPage());
    tab.page.navigate(plain(url));
    tab.page.getByLabel("Your token").fill("a guess");
    tab.press("Show my matches");
    tab.sees("no entrant’s token");
    tab.page.getByLabel("Your token").fill(token);
    tab.press("Show my matches");
    tab.sees("No matches yet");

    jar.start("bots", token, "--server", url, "--strategy", "best-response").result();

    tab.sees("team-a (entrant)");
    tab.press("Next round");
    assertThat(Csv.rows(tab.page.waitForDownload(() -> tab.press("Download")).path())).hasSize(30);
    assertThat(folder.resolve("seed.txt")).doesNotExist();
    tab.picture("practice");
    tab.page.setViewportSize(320, 568);
    tab.isAccessible();
    tab.picture("practice-phone");
  }
}
