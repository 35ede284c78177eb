package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import io.whereabouts.cli.Installation.Run;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.cli.SharedSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server that has one path of a site, behind nginx. */
class UnderAPathIT extends Classroom {
  private static final Path KITS = Path.of("../examples/bots").toAbsolutePath();

  private SharedSite site;
  private final List<String> strays = new ArrayList<>();

  @Override
  Server serve() throws Exception {
    site = new SharedSite(jar, folder);
    return jar.serve(site.serverPort, "--public-url", site.url() + "/", "--proxy", "127.0.0.1");
  }

  @ParameterizedTest(name = "the proxy strips the path: {0}")
  @ValueSource(booleans = {false, true})
  void pagesLinksAndProgramsStayUnderThePath(boolean strips) throws Exception {
    Run nginx = site.open(strips);
    try (BrowserContext laptop = watchedDevice()) {
      playsAGame(laptop, strips);
      opensStudies(laptop, strips ? "first" : "second");
      assertThat(strays).isEmpty();
    } finally {
      nginx.kill();
    }
  }

  private BrowserContext watchedDevice() {
    BrowserContext device = device(new Browser.NewContextOptions().setIgnoreHTTPSErrors(true));
    device.onResponse(
        response -> {
          if (response.status() >= 400 || !response.url().startsWith(site.url())) {
            strays.add(response.status() + " " + response.url());
          }
        });
    return device;
  }

  private void playsAGame(BrowserContext laptop, boolean strips) throws Exception {
    String code = create("{rounds: 1, seconds_per_round: none, seconds_per_reveal: none}");
    String link = site.url() + "/join/" + code;
    List<Run> programs =
        List.of(
            jar.start("bots", strips ? link : site.url() + "/" + code, "--count", "1"),
            jar.startProgram(List.of(KITS + "/typescript/run", site.url(), code)));
    Tab console = new Tab(laptop.newPage());
    console.page.navigate(server.run().await("Host console: +(\\S+)\\s"));
    console.link(code).click();
    expect(console.field("Link for players")).hasValue(link);
    Tab projector = new Tab(laptop.waitForPage(() -> console.link("Open the projector").click()));
    projector.sees(site.url());
    Phone phone = new Phone(laptop.newPage()).join(site.url() + "/" + code, "Ada");
    assertThat(phone.page.url()).isEqualTo(link);
    projector.sees((programs.size() + 1) + " here");
    projector.picture("path-projector");

    console.press("Start the game");
    phone.page.navigate(link + ").");
    phone.reportHonestly(1);
    phone.sees("The result of round 1");
    phone.goOn();
    for (Run program : programs) {
      assertThat(program.exit()).as(program.err()).isZero();
    }
    phone.link("Join another game").click();
    expect(phone.field("Code")).isVisible();
    assertThat(phone.page.evaluate("document.fonts.load('1em Atkinson').then(all => all.length)"))
        .isEqualTo(1);
    assertThat(phone.page.evaluate("localStorage['whereabouts/lab/whereabouts/latest']"))
        .isEqualTo(code);
    console.link("Playground").click();
    expect(console.page.locator("a.brand")).hasAttribute("href", SharedSite.PATH + "/");
  }

  /** A subject's screens and a translation are fetched only now. */
  private void opensStudies(BrowserContext laptop, String room) throws Exception {
    String study = "seats: 2, group_size: 2, rounds: 1, quiz: no, language: de";
    String lab =
        host.create(
                "{experiment: lab, room: %s, roster: r.csv, %s}".formatted(room, study),
                Map.of("r.csv", ByteString.copyFromUtf8("label\nA1\nA2\n")))
            .getProgress()
            .getCode();
    Tab tab = new Tab(laptop.newPage());
    tab.page.navigate(site.url() + "/host#cards=" + lab);
    tab.page.navigate(tab.field("The link of A1").getAttribute("href"));
    tab.press("Beginnen");
    expect(tab.page.locator("[name=agreed]")).hasCount(2);

    String online = create("{experiment: online, " + study + "}");
    tab.page.navigate(site.url() + "/host#session=" + online);
    String link = tab.page.locator("input[readonly]").first().inputValue();
    assertThat(link).startsWith(site.url() + "/join/" + online + "?PROLIFIC_PID={{");
    tab.page.navigate(link.replace("{{%PROLIFIC_PID%}}", room));
    tab.press("Beginnen");
    expect(tab.page.locator("[name=agreed]")).hasCount(2);
    assertThat(host.view(online).getSeats(0).getSubject().getOutsideId()).isEqualTo(room);
  }

  @Test
  void theServersOwnMachineNeedsNoProxy() {
    String code = "BCDFGH";
    Phone phone = phone();
    phone.page.navigate(server.url() + "/join/" + code + "%");
    expect(phone.field("Code")).hasValue(code);
    assertThat(phone.page.url()).isEqualTo(server.url() + SharedSite.PATH + "/join/" + code);
  }
}
