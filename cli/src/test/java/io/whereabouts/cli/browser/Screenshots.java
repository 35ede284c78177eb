package io.whereabouts.cli.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.whereabouts.cli.Csv;
import io.whereabouts.cli.Installation.Run;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.proto.v1.Interval;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Run by scripts/screenshots, not as a test. Every player in the pictures is this script or a bot.
 */
class Screenshots extends Classroom {

  @Test
  void aLecture() throws Exception {
    BrowserContext laptop = device(1280, 720);
    Tab console = console(laptop);
    console.picture("console-home");
    console.press("Form");
    console.field("Widest interval, δ").fill("30");
    console.field("Rounds").fill("x");
    console.sees("not a number");
    console.picture("console-form");
    console.press("Edit as a file");
    console.picture("console-file");

    String code =
        create(
            Files.readString(Path.of("../examples/lecture.yaml"))
                    .replaceAll("(seconds_per_\\w+): \\d+", "$1: 90")
                + "seed: 11\n");
    Phone phone =
        new Phone(
            device(
                    new Browser.NewContextOptions()
                        .setViewportSize(360, 700)
                        .setDeviceScaleFactor(2))
                .newPage());
    phone.page.navigate(url("/join/" + code));
    phone.picture("phone-join");
    phone.joinAs("Ada");
    host.addBots(code, "truthful", 13);
    host.addBots(code, "best-response", 12);
    host.addBots(code, "exaggerate", 3);
    PlayerClient last = client.joinAsBot(code, "", "truthful");
    Tab projector = projector(device(1280, 720), code);
    console.page.navigate(url("/host#session=" + code));
    phone.picture("phone-lobby");
    projector.picture("projector-lobby");
    console.picture("console-lobby");
    host.start(code);

    for (int round = 1; round <= 13; round++) {
      if (round == 6 || round == 10) {
        projector.sees("New rule");
        projector.picture("projector-explain");
        phone.picture("phone-new-rule");
        advance(code);
      }
      phone.sees("Round " + round + " of");
      if (round == 3) {
        phone.type("56", "66");
        phone.picture("phone-turn");
        phone.page.setViewportSize(320, 568);
        phone.picture("phone-turn-small");
        phone.page.setViewportSize(360, 700);
        phone.press("Send");
        phone.picture("phone-stored");
        projector.picture("projector-reporting");
      } else {
        phone.reportHonestly(round);
      }
      last.submit(round, last.view().getTurn().getKnown());
      phone.sees("The result of round " + round);
      if (round == 3) {
        phone.sees("What if");
        phone.picture("phone-reveal");
        console.picture("console-playing");
      }
      if (round == 11) {
        projector.sees("Group ");
        projector.picture("projector-reveal");
      }
      advance(code);
    }
    phone.picture("phone-final");
    projector.sees("Final standings");
    projector.picture("projector-final");
    for (int slide = 1; slide <= 5; slide++) {
      projector.page.keyboard().press("ArrowRight");
      projector.picture(slide == 1 ? "projector-debrief" : "projector-debrief-" + slide);
    }
  }

  @Test
  void splitVotesAndLotteries() throws Exception {
    String code =
        create(
            """
            {delta: 20, points: par, payoff: max_regret, explain: yes, seed: 2, seconds_per_reveal: none, rounds: 1,
             blocks: [{mechanism: split-median}, {mechanism: shifted-median}, {mechanism: phantom-thirds}]}
            """);
    Tab projector = projector(device(1280, 720), code);
    Phone phone = join(code, "Ada");
    PlayerClient twin = client.joinAsBot(code, "", "");
    host.addBots(code, "truthful", 3);
    host.start(code);
    for (int round = 1; round <= 3; round++) {
      if (round > 1) {
        projector.sees("New rule");
        projector.picture("projector-beyond-rule-" + round);
        advance(code);
      }
      phone.sees("Round " + round + " of");
      phone.report(round, "41", "60");
      twin.submit(round, Interval.newBuilder().setLow(41).setHigh(60).build());
      phone.sees("What if");
      phone.picture("phone-beyond-" + round);
      projector.picture("projector-beyond-" + round);
      advance(code);
    }
  }

  @Test
  void aFullHall() throws Exception {
    String code =
        create(
            "{title: A full hall, group_size: all, centres: two-peaked, seconds_per_reveal: none,"
                + " seed: 1}");
    Tab projector = projector(device(1024, 768), code);
    for (int seat = 0; seat < 40; seat++) {
      host.addBots(code, "truthful", 6);
    }
    for (int seat = 0; seat < 59; seat++) {
      client.joinAsBot(code, "A bot with quite a long name", "");
    }
    Phone phone = join(code, "Ada");
    projector.picture("projector-hall-lobby");
    host.start(code);
    phone.reportHonestly(1);
    phone.sees("stored");
    advance(code);
    phone.sees("What if");
    phone.picture("phone-hall-reveal");
    projector.picture("projector-hall-reveal");
  }

  @Test
  void aTournament() throws Exception {
    Files.writeString(
        folder.resolve("cup.yaml"),
        """
        title: The class cup
        field: entrants
        group_size: 3
        mechanisms: [midpoint-mean]
        payoff: max_regret
        rounds: 10
        matches: 30
        seed: 42
        entrants: [truthful, exaggerate, random, {name: team-a, remote: true}]
        """);
    practise();
    Run run =
        jar.start("tournament", "cup.yaml", "--out", "cup", "--port", "0", "--serve", "--force");
    String address = run.await("Standings: (\\S+) ");
    run.await("(Play starts)");
    Tab tab = new Tab(device(1000, 264).newPage());
    tab.page.navigate(plain(address));
    tab.sees("team-a not connected");
    tab.picture("tournament-waiting");

    String token = Csv.rows(folder.resolve("cup/tokens.csv")).get(0).get("token");
    jar.start("bots", token, "--server", address, "--strategy", "best-response").result();
    tab.sees("Final standings");
    tab.page.setViewportSize(1000, 428);
    tab.picture("tournament-standings");

    tab.page.getByLabel("Entrant").selectOption("team-a");
    tab.sees("team-a (entrant)");
    tab.page
        .getByRole(AriaRole.REGION, new Page.GetByRoleOptions().setName("Replay").setExact(true))
        .screenshot(
            new Locator.ScreenshotOptions()
                .setPath(Path.of("target/screenshots/tournament-replay.png")));
  }

  private void practise() throws Exception {
    Run run =
        jar.start(
            "tournament", "cup.yaml", "--out", "practice", "--port", "0", "--practice", "--force");
    String address = run.await("Practice: +(\\S+) ");
    run.await("(Open for practice)");
    String token = Csv.rows(folder.resolve("practice/tokens.csv")).get(0).get("token");
    jar.start("bots", token, "--server", address, "--strategy", "best-response").result();
    Tab tab = new Tab(device(1000, 900).newPage());
    tab.page.navigate(plain(address));
    tab.page.getByLabel("Your token").fill(token);
    tab.press("Show my matches");
    tab.sees("team-a (entrant)");
    tab.picture("tournament-practice");
  }

  @Test
  void thePlayground() {
    for (Tab tab : List.of(phone(), new Tab(device(1280, 800).newPage()))) {
      tab.page.navigate(url("/playground"));
      tab.sees("the minimax location");
      tab.picture(tab instanceof Phone ? "phone-playground" : "playground");
      tab.page.getByLabel("Shifted median").check();
      tab.sees("the mean excess is");
      tab.picture(tab instanceof Phone ? "phone-playground-lottery" : "playground-lottery");
    }
  }
}
