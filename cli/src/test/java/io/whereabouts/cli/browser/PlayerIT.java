package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.SeatStatus;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PlayerIT extends Classroom {
  private static final String UNTIMED = "seconds_per_round: none, seconds_per_reveal: none";

  @Test
  void aRefreshBackOrDoubleTapInAnyPhaseKeepsTheSeatAndMakesOneReport() throws Exception {
    String code = create("{rounds: 2, " + UNTIMED + "}");
    Phone phone = phone();
    phone.page.navigate(url("/"));
    phone.field("Code").fill(code.toLowerCase(Locale.ROOT));
    phone.field("Nickname").fill("Ada");
    phone.button("Join").dblclick();
    survives(phone, "You’re in, Ada");
    PlayerClient other = client.join(code, "Bo");
    host.start(code);

    phone.type("41,5", "49");
    survives(phone, "Send 41.5 to 49");
    phone.button("Send").dblclick();
    survives(phone, "Your report is stored: 41.5 to 49");
    phone.sees("Still deciding: 1");
    other.submit(1, other.view().getTurn().getKnown());
    survives(phone, "Your regret was");
    phone.button("Next round").dblclick();
    survives(phone, "Still looking: 1");
    other.ready(1);
    survives(phone, "Round 2 of 2");
    expect(phone.field("From")).isEmpty();
    host.end(code);
    survives(phone, "The game is over");

    assertThat(host.view(code).getSeatsList())
        .extracting(SeatStatus::getName)
        .containsExactly("Ada", "Bo");
    assertThat(client.resume(host.rejoinToken(code, 1)).resultsAfter(0))
        .extracting(result -> result.getOwn().getMember().getReport().getLow())
        .containsExactly(41.5);
  }

  private static void survives(Phone phone, String text) {
    phone.sees(text);
    phone.page.reload();
    phone.sees(text);
    phone.page.goBack();
    phone.page.goForward();
    phone.sees(text);
  }

  @Test
  void fetchingTheLinkTakesNoSeatAndJoiningTwiceTakesOne() throws Exception {
    String code = create("");
    Phone first = phone();
    Phone second = new Phone(first.page.context().newPage());
    first.page.navigate(url("/join/" + code));
    second.page.navigate(url("/" + code));
    expect(second.field("Code")).hasValue(code);
    assertThat(host.view(code).getSeatsList()).isEmpty();

    first.joinAs("");
    second.joinAs("Somebody else");
    assertThat(host.view(code).getSeatsList())
        .singleElement()
        .satisfies(seat -> second.sees("You’re in, " + seat.getName()));
    second.page.navigate(url("/"));
    second.link("Back to your game").click();
    second.sees("You’re in");
  }

  @Test
  void aWrongCodeOrALockedSessionSaysSo() throws Exception {
    String code = create("");
    host.setLocked(code, true);
    Phone phone = phone();
    phone.page.navigate(url("/join/AEIOUY"));
    phone.sees("No session has the code");
    phone.field("Code").fill(code);
    phone.press("Join");
    phone.sees("closed this session to new players");
    phone.page.navigate(url("/join/" + code + "#token=" + code + ".0"));
    phone.sees("This seat is gone");
  }

  @Test
  void aReportIsSetPreciselyOnTheSmallestPhoneAndIsNotPrefilled() throws Exception {
    Phone phone = join(create("{seats: 1, " + UNTIMED + "}"), "Ada");
    assertThat(phone.page.evaluate("isSecureContext")).isEqualTo(false);
    expect(phone.field("From")).isEmpty();
    expect(phone.button("Send")).isInViewport();
    phone.press("Send");
    phone.sees("Tap the street or type a number first");

    phone.page.touchscreen().tap(phone.screenX(".editor", 30), phone.screenY("[role=slider]"));
    phone.sees("Send 25 to 35");
    phone.drag("[role=slider]", 30, 45);
    phone.sees("Send 40 to 50");
    phone.drag(".close-up", 40, 41);
    phone.drag(".close-up", 50, 48);
    phone.press("Move the right end right");
    phone.sees("Send 41 to 49");
    assertThat(phone.screenX(".close-up", 42) - phone.screenX(".close-up", 41))
        .as("pixels to a step")
        .isGreaterThan(9);

    phone.type("10", "30");
    phone.sees("at most 10 wide");
    phone.type("41.5", "");
    phone.sees("Send 41.5");
  }

  @Test
  void theRevealUnfoldsInTurnAndAWhatIfMovesTheFacility() throws Exception {
    String code = create("{seats: 2, mechanism: midpoint-mean, " + UNTIMED + "}");
    Phone phone = join(code, "Ada");
    phone.page.emulateMedia(
        new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
    phone.sees("the mean of the votes");
    client.join(code, "Bo").submit(1, Interval.newBuilder().setLow(80).setHigh(80).build());
    phone.page.evaluate(
        """
        () => {
          window.captions = new Set();
          new MutationObserver(() => captions.add(document.querySelector(".caption")?.textContent ?? ""))
            .observe(document.body, { subtree: true, childList: true, characterData: true });
        }\
        """);
    phone.report(1, "10", "20");
    phone.sees("Your regret was");
    assertThat((String) phone.page.evaluate("[...captions].join()"))
        .containsSubsequence(
            "2 of 2 reported", "votes for its midpoint", "goes to 47.5", "really was");

    phone.drag(".what-if [role=slider]", 15, 60);
    phone.sees("The facility would have gone to 70.");
    advance(code);
    phone.page.getByText("Your rounds").click();
    expect(phone.page.locator(".history tbody tr")).containsText("10 to 2047.5");
    phone.press("Look at round 1");
    phone.sees("Your regret was");
  }

  @Test
  void namesStayTextAndNamesakesAreToldApart() throws Exception {
    String code = create("{rounds: 1, " + UNTIMED + "}");
    List<String> shown =
        List.of("<img src=x onerror=alert(1)>", "🦊 Fox", "مريم", "Sam", "Sam (2)");
    Phone phone = join(code, shown.get(0));
    for (String name : List.of("🦊 Fox", "\u202Eمريم", "Sam", "Sam")) {
      client.join(code, name);
    }
    Tab projector = projector(device(1280, 720), code);
    Tab console = console(device(1280, 720), code);
    shown.forEach(projector::sees);
    for (int step = 0; step < 3; step++) {
      advance(code);
    }

    for (Tab tab : List.of(phone, projector, console)) {
      shown.forEach(
          name ->
              expect(
                      tab.page
                          .locator("bdi")
                          .getByText(name, new Locator.GetByTextOptions().setExact(true))
                          .first())
                  .isVisible());
      expect(tab.page.locator("img")).hasCount(0);
    }
  }

  @Test
  void aWholeGameIsPlayedByKeyboardAndAnnounced() throws Exception {
    String code = create("{rounds: 2, bots: 'truthful:2', " + UNTIMED + "}");
    Phone phone = phone();
    phone.page.navigate(url("/"));
    phone.isAccessible();
    tabTo(phone, phone.field("Code"));
    phone.page.keyboard().type(code + "\n");
    phone.sees("An example with three reports");
    phone.isAccessible();
    host.start(code);

    for (int round = 1; round <= 2; round++) {
      phone.sees("Round " + round + " of 2");
      tabTo(phone, phone.page.getByRole(AriaRole.SLIDER));
      List.of("Home", "PageUp", "ArrowRight", "Tab", "ArrowUp")
          .forEach(phone.page.keyboard()::press);
      phone.sees("Send 12 to 21");
      phone.isAccessible();
      phone.page.keyboard().press("Enter");
      expect(phone.page.getByRole(AriaRole.STATUS))
          .containsText(
              Pattern.compile("^Your lie .* The facility goes to .* Your regret was .* points"));
      phone.sees("What if");
      phone.isAccessible();
      tabTo(phone, phone.page.locator(".dock button"));
      phone.page.keyboard().press("Enter");
    }
    expect(phone.page.getByRole(AriaRole.STATUS)).containsText("The game is over. Rank");
    phone.isAccessible();
  }

  private static void tabTo(Phone phone, Locator target) {
    for (int presses = 0;
        presses < 15 && !(boolean) target.evaluate("element => element === document.activeElement");
        presses++) {
      phone.page.keyboard().press("Tab");
    }
    expect(target).isFocused();
  }

  @Test
  void homeworkIsComparedWithTheTruthAndGoesOnFromAnotherDevice() throws Exception {
    String code =
        create(
            """
            homework: {closes: 2099-03-14 23:59, time_zone: Asia/Tokyo}
            ask_id: yes
            points: par
            payoff: max_regret
            blocks: [{mechanism: equispaced-median, rounds: 1, puzzles: 1}]
            """);
    Phone first = phone();
    first.page.navigate(url("/join/" + code));
    first.field("Student ID or email").fill("ada@example.org");
    first.joinAs("Ada").sees("23:59 (Asia/Tokyo)");
    String resumeCode = first.page.locator(".completion").innerText();
    first.press("Begin");
    first.press("Set the truth");
    first.press("Send");
    first.sees("You told the truth, and no report would have paid more.");
    first.goOn();

    Phone zoomed = new Phone(device(160, 284).newPage());
    zoomed.page.navigate(url("/join/" + code));
    zoomed.field("Student ID or email").fill("ADA@example.org");
    zoomed.press("Join");
    zoomed.sees("This ID has already started");
    zoomed.field("Resume code").fill(resumeCode);
    zoomed.press("Continue");
    zoomed.sees("The others report");
    assertThat(zoomed.field("From").boundingBox().width).isGreaterThan(48);
    zoomed.isAccessible();
    zoomed.press("No lie pays");
    zoomed.sees("Right: no lie pays here.");
    zoomed.goOn();
    first.sees("You have finished the homework");
    first.sees("200 points");
  }

  @Test
  void aBrowserThatForbidsStorageCanStillPlay() throws Exception {
    Phone phone = phone();
    phone.page.addInitScript(
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('Forbidden'); }"
            + " })");
    phone.join(url("/join/" + create("{seats: 1, " + UNTIMED + "}")), "Ada").report(1, "41", "49");
    phone.sees("The result of round 1");
    phone.page.reload();
    phone.sees("Your regret was");
  }

  @Test
  void thePlaygroundNeedsNoSessionAndFollowsADrag() throws Exception {
    Phone phone = phone();
    phone.page.navigate(url("/playground"));
    phone.sees("Equispaced median picks 40");
    phone.drag(".sliders > :nth-child(3)", ".intervals", 38, 53);
    phone.sees("Equispaced median picks 55");
    phone.field("Player 1").press("End");
    phone.press("Maximum cost");
    phone.sees("It is least at 60.5");
    phone.page.getByLabel("Constant").check();
    phone.sees("Constant picks 50, an excess of 10.5");
    phone.isAccessible();
  }
}
