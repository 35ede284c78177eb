package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.SubjectPage.consent;
import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** People who come by a mangled link, in a shared browser, or with a translator. */
class VisitorsIT extends Classroom {
  /** Does to the page what Chrome's translator does, with capitals for the other language. */
  private static final String TRANSLATE =
      """
      () => {
        const app = document.getElementById("app");
        app.normalize();
        const texts = document.createTreeWalker(app, NodeFilter.SHOW_TEXT);
        const found = [];
        while (texts.nextNode()) found.push(texts.currentNode);
        for (const text of found) {
          if (text.parentElement.closest("font, svg, option, textarea, [translate=no]")) continue;
          const font = document.createElement("font");
          font.append(text.data.toUpperCase());
          text.replaceWith(font);
        }
      }
      """;

  @Test
  void aTranslatedPageStaysTrueAndStaysTranslated() throws Exception {
    String code = create("rounds: 2\nseconds_per_round: 200\nseconds_per_reveal: none\n");
    Phone phone = join(code, "Ada");
    Tab projector = projector(device(1280, 720), code);
    Tab console = console(device(1280, 900), code);
    advance(code);
    Tab[] tabs = {phone, projector, console};
    for (Tab tab : tabs) {
      tab.sees("Round 1 of 2");
      tab.page.evaluate(TRANSLATE);
    }
    String time = phone.page.getByLabel("Time left").innerText();
    expect(phone.page.getByLabel("Time left")).not().hasText(time);
    expect(phone.page.locator("header.top")).containsText("ROUND 1 OF 2");
    expect(phone.page.locator("header.top")).containsText("Ada");

    advance(code);
    advance(code);
    for (Tab tab : tabs) {
      tab.sees("Round 2 of 2");
      assertThat(tab.page.locator("#app").innerText()).doesNotContain("ROUND 1 OF 2");
    }
    expect(console.page.locator("header.masthead")).containsText("SIGN OUT");
  }

  @Test
  void aMangledLinkReachesTheProjector() throws Exception {
    String code = create("title: Mangled");
    String token = host.view(code).getSpectatorToken();
    Tab projector = new Tab(device(1280, 720).newPage());
    for (String link :
        List.of("/Projector/%23token=" + token + ").", "/projector?a=5%#token=" + token)) {
      projector.page.navigate("about:blank");
      projector.page.navigate(url(link + "&amp;join=https%3A%2F%2Fgames.example.edu%3A8443"));
      projector.sees(code);
      projector.sees("https://games.example.edu:8443");
    }
    projector.picture("projector-https");
  }

  @Test
  void twoPeopleShareABrowserInAnOnlineStudy() throws Exception {
    String code = create(Files.readString(Path.of("../examples/online/study.yaml")));
    String declined = host.view(code).getCompletionCodesOrThrow("declined");
    Phone phone = phone();
    phone.page.navigate(url("/join/" + code + "?PROLIFIC_PID={{%PROLIFIC_PID%}}"));
    phone.field("Your participant ID").fill("ada");
    expect(phone.page.locator("html")).hasAttribute("translate", "no");
    phone.press("Begin");
    consent(phone, false).sees(declined);

    phone.page.navigate(url("/join/" + code));
    phone.sees("Taking part as ada");
    phone.picture("subject-not-you");
    phone.isAccessible();
    phone.press("Not you");
    phone.field("Your participant ID").fill("bo");
    phone.press("Begin");
    phone.sees("Will you take part?");
    phone.sees("Taking part as bo");

    phone.page.navigate(url("/join/" + code + "/?utm_source=x?prolific_pid=cy&amp;STUDY_ID=s1."));
    phone.press("Begin");
    phone.sees("Taking part as cy");
    phone.press("Not you");
    phone.field("Your participant ID").fill("ada");
    phone.press("Begin");
    phone.sees(declined);
    assertThat(host.view(code).getSeatsList())
        .extracting(seat -> seat.getSubject().getOutsideId())
        .containsExactly("ada", "bo", "cy");
  }
}
