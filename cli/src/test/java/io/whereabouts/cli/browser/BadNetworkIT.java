package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import io.whereabouts.cli.Installation;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadNetworkIT extends Classroom {
  private static final String GAME = "{seats: 1, seconds_per_round: 600, seconds_per_reveal: none}";

  /** The second is the heaviest that a student gets: a translation, homework and puzzles. */
  @ParameterizedTest
  @ValueSource(
      strings = {GAME, "{language: de, homework: {time_zone: UTC}, blocks: [{puzzles: 1}]}"})
  void theFirstLoadIsUnder110KilobytesOnTheWire(String file) throws Exception {
    try (Wifi wifi = new Wifi(server.url())) {
      Phone phone = phone();
      phone.page.navigate(wifi.url("/join/" + create(file)));
      if (file.equals(GAME)) {
        phone.joinAs("Ada").sees("An example with three reports");
      } else {
        phone.field("Matrikelnummer oder E-Mail").fill("1");
        phone.press("Beitreten");
        phone.press("Beginnen");
        phone.sees("Die anderen melden");
      }
      phone.page.evaluate("document.fonts.ready");
      System.out.println("A player's first load took " + wifi.bytesToPhones() + " bytes.");
      assertThat(wifi.bytesToPhones()).isBetween(30_000L, 110_000L);
    }
  }

  @Test
  void aConnectionThatDiesWithoutClosingIsNoticedAndTheReportGetsThrough() throws Exception {
    String code = create(GAME);
    try (Wifi wifi = new Wifi(server.url())) {
      Phone phone = phone().join(wifi.url("/join/" + code), "Ada");
      phone.sees("An example with three reports");
      wifi.die();
      phone.report(1, "41", "49");
      phone.sees("Connection lost");
      phone.seesNo("stored");
      wifi.comeBack();

      phone.sees("The result of round 1");
      phone.seesNo("Connection lost");
      assertThat(host.view(code).getSeats(0).getTimeouts()).isZero();
    }
  }

  @Test
  void aPhoneThatSleepsThroughARoundShowsTheCurrentOneOnWaking() throws Exception {
    String code = create(GAME);
    try (Wifi wifi = new Wifi(server.url())) {
      Phone phone = phone().join(wifi.url("/join/" + code), "Ada");
      phone.type("41", "49");
      phone.sees("If the round ends before you send, 41 to 49 counts.");
      CDPSession chromium = phone.page.context().newCDPSession(phone.page);
      setLifecycle(chromium, "frozen");
      wifi.die();
      advance(code);
      advance(code);
      wifi.comeBack();
      setLifecycle(chromium, "active");

      phone.sees("Round 2 of 10");
      phone.sees("In round 1 you had set a report without sending it. It counted");
      expect(phone.field("From")).isEmpty();
    }
  }

  private static void setLifecycle(CDPSession chromium, String state) {
    JsonObject arguments = new JsonObject();
    arguments.addProperty("state", state);
    chromium.send("Page.setWebLifecycleState", arguments);
  }

  @Test
  void everyPageRecoversFromARestartAndAHalfSetReportSurvivesIt() throws Exception {
    String code = create(GAME);
    Phone phone = join(code, "Ada");
    List<Tab> tabs =
        List.of(phone, console(device(1280, 720), code), projector(device(1280, 720), code));
    tabs.forEach(tab -> tab.sees("Round 1 of 10"));
    phone.field("From").fill("41,");
    server.run().kill();
    tabs.forEach(tab -> tab.sees("Connection lost"));
    server = jar.serveAgain(server);
    tabs.forEach(tab -> tab.seesNo("Connection lost"));

    expect(phone.field("From")).hasValue("41,");
    phone.press("Send");
    tabs.forEach(tab -> tab.sees("The facility goes to 40"));
  }

  @Test
  void aStalledStoreIsShownAndTheReportIsConfirmedOnlyOnceItIsStored() throws Exception {
    Phone phone = join(create(GAME), "Ada");
    phone.sees("Round 1 of 10");

    try (Connection blocker = Installation.database(folder.resolve("whereabouts-data"));
        Statement sql = blocker.createStatement()) {
      sql.execute("BEGIN IMMEDIATE");
      phone.report(1, "41", "49");
      phone.sees("The server is waiting");
      phone.seesNo("stored");
      phone.picture("phone-waiting");
    }

    phone.sees("The result of round 1");
    phone.seesNo("The server is waiting");
  }

  @ParameterizedTest
  @ValueSource(ints = {-10, 10})
  void aClockTenMinutesOffShowsTheRightTimeLeft(int minutes) throws Exception {
    String code = create(GAME);
    Phone phone = phone();
    phone
        .page
        .clock()
        .setSystemTime(Instant.now().plus(Duration.ofMinutes(minutes)).toEpochMilli());
    phone.join(url("/join/" + code), "Ada");
    expect(phone.page.getByRole(AriaRole.TIMER)).hasText(Pattern.compile("^9:[2-5]\\d$"));

    int left = (host.pause(code).getProgress().getMillisLeft() + 999) / 1000;
    expect(phone.page.getByRole(AriaRole.TIMER)).hasText("%d:%02d".formatted(left / 60, left % 60));
  }

  @Test
  void aStreamThatReachesTheEndOfItsLifeIsRenewedInSilence() throws Exception {
    Phone phone = phone();
    List<String> calls = new ArrayList<>();
    phone.page.route(
        Pattern.compile("/(Watch|GetView)$"),
        route -> {
          calls.add(route.request().url());
          Map<String, String> headers = new HashMap<>(route.request().headers());
          headers.replace("grpc-timeout", "2S");
          route.resume(new Route.ResumeOptions().setHeaders(headers));
        });
    phone.join(url("/join/" + create(GAME)), "Ada");
    calls.clear();
    phone.page.waitForCondition(() -> calls.size() >= 2);
    assertThat(calls).allMatch(call -> call.endsWith("/Watch"));
  }
}
