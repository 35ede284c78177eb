package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A player's page. */
final class Phone extends Tab {
  Phone(Page page) {
    super(page);
  }

  Phone join(String link, String name) {
    page.navigate(link);
    return joinAs(name);
  }

  Phone joinAs(String name) {
    field("Nickname").fill(name);
    press("Join");
    expect(page.locator("header.top")).isVisible();
    return this;
  }

  void type(String low, String high) {
    field("From").fill(low);
    field("To").fill(high);
  }

  void report(int round, String low, String high) {
    sees("Round " + round + " of");
    type(low, high);
    press("Send");
  }

  void reportHonestly(int round) {
    sees("Round " + round + " of");
    Matcher known =
        Pattern.compile("from (\\S+) to (\\S+)").matcher(page.locator("h1").innerText());
    assertThat(known.find()).isTrue();
    report(round, known.group(1), known.group(2));
  }

  void goOn() {
    page.locator(".dock button").click();
  }

  /**
   * Where a place is on the screen, by the numbers under the first street in this part of the page.
   */
  double screenX(String part, double place) {
    return ((Number)
            page.locator(part + " svg")
                .first()
                .evaluate(
                    """
                    (street, place) => {
                      const [a, b] = [...street.querySelectorAll(".tick")]
                        .map(tick => [Number(tick.textContent), tick.firstChild.getBoundingClientRect().x]);
                      return a[1] + ((place - a[0]) * (b[1] - a[1])) / (b[0] - a[0]);
                    }\
                    """,
                    place))
        .doubleValue();
  }

  double screenY(String part) {
    page.locator(part).first().evaluate("part => part.scrollIntoView({block: 'center'})");
    BoundingBox box = page.locator(part).first().boundingBox();
    return box.y + box.height / 2;
  }

  void drag(String part, double from, double to) {
    drag(part, part, from, to);
  }

  void drag(String row, String part, double from, double to) {
    double y = screenY(row);
    page.mouse().move(screenX(part, from), y);
    page.mouse().down();
    page.mouse().move(screenX(part, to), y, new Mouse.MoveOptions().setSteps(4));
    page.mouse().up();
  }
}
