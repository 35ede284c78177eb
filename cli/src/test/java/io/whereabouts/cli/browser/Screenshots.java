package io.whereabouts.cli.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import io.whereabouts.client.PlayerClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Run by scripts/screenshots, not as a test. Every player in the pictures is this script or a bot.
 */
class Screenshots extends Classroom {
  private static final Path FOLDER = Path.of("target/screenshots");

  @Test
  void aLecture() throws Exception {
    BrowserContext laptop = device(1280, 720);
    Tab console = console(laptop);
    take(console, "console-home");
    console.press("Form");
    console.field("Widest interval, δ").fill("30");
    console.field("Rounds").fill("x");
    console.sees("not a number");
    take(console, "console-form");
    console.press("Edit as a file");
    take(console, "console-file");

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
    take(phone, "phone-join");
    phone.joinAs("Ada");
    host.addBots(code, "truthful", 13);
    host.addBots(code, "best-response", 12);
    host.addBots(code, "exaggerate", 3);
    PlayerClient last = client.joinAsBot(code, "", "truthful");
    Tab projector = projector(device(1280, 720), code);
    console.page.navigate(url("/host#session=" + code));
    take(phone, "phone-lobby");
    take(projector, "projector-lobby");
    take(console, "console-lobby");
    host.start(code);

    for (int round = 1; round <= 12; round++) {
      phone.sees("Round " + round + " of");
      if (round == 9) {
        take(phone, "phone-new-rule");
      }
      if (round == 10) {
        phone.type("38", "46");
        take(phone, "phone-turn");
        phone.page.setViewportSize(320, 568);
        take(phone, "phone-turn-small");
        phone.page.setViewportSize(360, 700);
        phone.press("Send");
        take(phone, "phone-stored");
        take(projector, "projector-reporting");
      } else {
        phone.reportHonestly(round);
      }
      last.submit(round, last.view().getTurn().getKnown());
      phone.sees("The result of round " + round);
      if (round == 10) {
        phone.sees("What if");
        take(phone, "phone-reveal");
        take(projector, "projector-reveal");
        take(console, "console-playing");
        phone.type("80", "90");
        phone.page.getByText("Your rounds").click();
        phone.press("Votes");
        take(phone, "phone-what-if");
      }
      advance(code);
    }
    take(phone, "phone-final");
    take(projector, "projector-final");
    projector.press("Debrief");
    take(projector, "projector-debrief");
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
    take(projector, "projector-hall-lobby");
    host.start(code);
    phone.reportHonestly(1);
    phone.sees("stored");
    advance(code);
    phone.sees("What if");
    take(phone, "phone-hall-reveal");
    take(projector, "projector-hall-reveal");
  }

  @Test
  void thePlayground() {
    for (Tab tab : List.of(phone(), new Tab(device(1280, 800).newPage()))) {
      tab.page.navigate(url("/playground"));
      tab.sees("the minimax location");
      take(tab, tab instanceof Phone ? "phone-playground" : "playground");
    }
  }

  /** The screen as first seen in light, and the whole page in dark. */
  private static void take(Tab tab, String name) {
    tab.page.waitForTimeout(1_000);
    tab.page.evaluate("() => { document.activeElement.blur(); scrollTo(0, 0); }");
    for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
      tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      tab.page.screenshot(
          new Page.ScreenshotOptions()
              .setAnimations(ScreenshotAnimations.DISABLED)
              .setFullPage(scheme == ColorScheme.DARK)
              .setPath(
                  FOLDER.resolve(name + (scheme == ColorScheme.DARK ? "-dark" : "") + ".png")));
    }
  }
}
