package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Download;
import io.whereabouts.cli.Installation;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.proto.v1.Phase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LessonIT extends Classroom {
  @Test
  void threeBrowsersAndBotsPlayTheLectureAndThenASecondSession() throws Exception {
    BrowserContext laptop = device(1280, 720);
    Tab console = console(laptop);
    console.press("Open the lobby: 20-minute lecture");
    String link = console.field("Link for players").inputValue();
    Tab projector = new Tab(laptop.waitForPage(() -> console.link("Open the projector").click()));
    String code = link.substring(link.length() - 6);
    projector.sees(code);
    assertThat(projector.page.url()).doesNotContain(jar.hostKey());
    List<Phone> phones =
        Stream.of("Ada", "Bo", "Cy").map(name -> phone().join(link, name)).toList();
    console.field("Bots").fill("7");
    console.press("Add bots");
    projector.sees("10 here");
    console.press("Start the game");

    List<String> mechanisms = List.of("Midpoint mean", "Midpoint median", "Equispaced median");
    for (int round = 1; round <= 13; round++) {
      String mechanism = mechanisms.get(Math.max(0, round - 2) / 4);
      if (round == 6 || round == 10) {
        projector.sees("New rule: " + mechanism);
        click(projector, "have reported");
      }
      projector.sees("Round " + round + " of 13 " + mechanism);
      phones.get(0).reportHonestly(round);
      phones.get(1).reportHonestly(round);
      projector.sees("9 of 10 have reported");
      phones.get(2).report(round, "0", "0");
      projector.sees("Group ");
      if (round == 1) {
        phones.forEach(Phone::goOn);
      } else {
        advance(code);
      }
    }

    phones.forEach(phone -> phone.sees("The game is over"));
    projector.sees("Final standings");
    projector.isAccessible();
    expect(projector.page.locator(".podium")).containsText("Ada");
    projector.press("Hide names");
    projector.seesNo("Ada");
    projector.page.keyboard().press("Space");
    projector.sees("People lied in 4 of 12 reports");
    expect(projector.page.locator(".plot .sample")).hasCount(12);
    assertLegible(projector);
    for (int slide = 0; slide < 4; slide++) {
      projector.page.keyboard().press("ArrowRight");
    }
    expect(projector.page.locator(".debrief tbody td:nth-child(2)"))
        .hasText(new String[] {"67%bots 100%", "67%bots 100%", "67%bots 100%"});
    List.of("bound 7.5", "no bound", "assumes that everyone reports honestly")
        .forEach(projector::sees);
    projector.isAccessible();
    Download download = console.page.waitForDownload(() -> console.press("rounds.csv"));
    assertThat(Files.readAllLines(download.path()))
        .hasSize(131)
        .filteredOn(row -> row.contains(",human,"))
        .hasSize(39);

    console.link("All sessions").click();
    console.press("Open the lobby: Quick game");
    String second = console.field("Link for players").inputValue();
    phones.get(0).link("Join another game").click();
    phones.get(0).field("Code").fill(second.substring(second.length() - 6));
    phones.get(0).joinAs("Ada");
    phones.subList(1, 3).forEach(phone -> phone.join(second, ""));
    console.press("Start the game");
    phones.forEach(phone -> phone.reportHonestly(1));
    phones.forEach(phone -> phone.sees("The result of round 1"));
  }

  @Test
  void aClickerRunsAClassInGermanWhereTheConsoleIsSignedIn() throws Exception {
    String code =
        create(
            """
            {language: de, points: par, explain: yes, seconds_per_round: none, seconds_per_reveal: none,
             blocks: [{mechanism: midpoint-mean, rounds: 1}, {mechanism: midpoint-mean, puzzles: 1}]}
            """);
    List<PlayerClient> honest = List.of(client.join(code, "Ada"), client.join(code, "Bo"));
    client.join(code, "Cy");
    host.addBots(code, "truthful", 2);
    BrowserContext laptop = device(1024, 768);
    Tab projector = projector(laptop, code);
    projector.sees("Die Wahrheit bringt immer 100 Punkte");
    projector.sees("Ada");
    assertLegible(projector);
    projector.press("Namen aus");
    projector.seesNo("Ada");
    projector.press("Namen an");
    click(projector, "(Par − Verlust)");
    click(projector, "melden Sie sich in diesem Browser an der Konsole an");
    assertThat(host.view(code).getProgress().getPhase()).isEqualTo(Phase.PHASE_LOBBY);

    console(laptop).page.close();
    projector.sees("Spiel starten");
    click(projector, "haben gemeldet");
    for (PlayerClient player : honest) {
      player.submit(1, player.view().getTurn().getKnown());
    }
    projector.sees("4 von 5 haben gemeldet");
    click(projector, "Noch nicht gemeldet: 1.");
    assertThat(host.view(code).getProgress().getPhase()).isEqualTo(Phase.PHASE_REPORT);
    click(projector, "Wahre Orte");
    click(projector, "Beste Programme");
    expect(projector.page.locator(".people .rank")).hasText(new String[] {"1", "1", "3"});
    click(projector, "Alle haben ein eigenes Rätsel");
    click(projector, "haben geantwortet");
    advance(code);
    projector.sees("0 von 3 haben ihr Rätsel gelöst");
    click(projector, "Beste Programme");
    click(projector, "Geteilt von 2");
    expect(projector.page.locator(".place-1 bdi")).hasText(new String[] {"Ada", "Bo"});
    assertLegible(projector);
    click(projector, "Kein Mensch hat es versucht");
  }

  /** Presses a clicker's forward key, late enough not to be taken for a bounce, and sees this. */
  private static void click(Tab projector, String text) {
    projector.page.waitForTimeout(650);
    projector.page.keyboard().press("PageDown");
    projector.sees(text);
  }

  @Test
  void twelvePlayerTabsTheConsoleAndTheProjectorShareOneBrowser() throws Exception {
    String code = create("{rounds: 1, seconds_per_round: none, seconds_per_reveal: none}");
    BrowserContext laptop = device(1024, 768);
    Tab console = console(laptop, code);
    Tab projector = projector(laptop, code);
    List<Phone> players =
        Stream.generate(
                () -> new Phone(laptop.waitForPage(() -> console.press("Rehearse"))).joinAs(""))
            .limit(12)
            .toList();
    assertThat(
            console.page.evaluate("performance.getEntriesByType('navigation')[0].nextHopProtocol"))
        .isEqualTo("http/1.1");
    console.sees("12 connected");
    players.forEach(player -> player.page.reload());
    console.press("Start the game");

    players.forEach(player -> player.report(1, "45", ""));
    projector.sees("The facility goes to 45");
    players.forEach(Phone::goOn);
    projector.sees("Final standings");
    players.forEach(player -> player.sees("The game is over"));
  }

  @Test
  void threeHundredJoinFromOneAddressAndTheProjectorStaysLegible() throws Exception {
    String code =
        create("{seconds_per_reveal: none, blocks: [{rounds: 1}, {rounds: 1, group_size: all}]}");
    Tab projector = projector(device(1280, 720), code);
    ExecutorService room = Executors.newFixedThreadPool(30);
    List<Future<PlayerClient>> players =
        room.invokeAll(
            IntStream.range(0, 300)
                .<Callable<PlayerClient>>mapToObj(
                    seat -> () -> client.join(code, seat % 3 == 0 ? "W".repeat(32) : ""))
                .toList());
    room.shutdown();
    projector.sees("300 here");
    assertLegible(projector);

    for (int round = 1; round <= 2; round++) {
      advance(code);
      projector.sees("0 of 300 have reported");
      assertLegible(projector);
      for (Future<PlayerClient> player : players) {
        player.get().submit(round, player.get().view().getTurn().getKnown());
      }
      projector.sees(round == 1 ? "The dots are" : "The outline is");
      assertLegible(projector);
    }
  }

  /**
   * Every word but the host's own buttons is on the screen, and at least a fiftieth of its height.
   */
  private static void assertLegible(Tab projector) throws IOException {
    assertThat(
            (List<?>)
                projector.page.evaluate(
                    """
                    () => [...document.querySelectorAll("header *, main :is(p, b, small, text, .qr, .leaderboard bdi), footer p")]
                      .filter(element => {
                        const box = element.getBoundingClientRect();
                        const area = (element.closest("main") ?? document.body).getBoundingClientRect();
                        return box.width * box.height > 0 && (box.height < innerHeight / 50 || box.right > innerWidth || box.top < area.top - 1 || box.bottom > area.bottom + 1);
                      })
                      .map(element => element.outerHTML)\
                    """))
        .isEmpty();
    projector.isAccessible();
  }

  @Test
  void theDemoPrintsALinkIntoAGame() throws Exception {
    Installation.Run demo = jar.start("demo");
    phone().join(demo.await("Play here: +(\\S+)\\s"), "Ada").sees("Round 1 of 5");
    demo.kill();
  }
}
