package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page, handled by what a person sees on it. */
class Tab {
  private static final Path AXE = Path.of("../client/web/node_modules/axe-core/axe.min.js");

  final Page page;

  Tab(Page page) {
    this.page = page;
  }

  static LocatorAssertions expect(Locator locator) {
    return PlaywrightAssertions.assertThat(locator);
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(Pattern.compile("^" + name)));
  }

  Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  Locator row(String text) {
    return page.locator("table.players tr").filter(new Locator.FilterOptions().setHasText(text));
  }

  void press(String name) {
    button(name).click();
  }

  void sees(String text) {
    expect(page.locator("#app").getByText(text).first()).isVisible();
  }

  void seesNo(String text) {
    expect(page.locator("#app")).not().containsText(text);
  }

  /** No serious violation in either colour scheme, and nothing wider than the screen. */
  void isAccessible() throws IOException {
    page.evaluate("() => { " + Files.readString(AXE) + " }");
    for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      assertThat(
              (List<?>)
                  page.evaluate(
                      """
                      async () => {
                        document.getAnimations().forEach(animation => animation.finish());
                        return (await axe.run()).violations
                          .filter(found => ["serious", "critical"].includes(found.impact))
                          .flatMap(found => found.nodes.map(node => `${found.id}: ${node.html} ${node.failureSummary}`));
                      }\
                      """))
          .as(scheme.name())
          .isEmpty();
    }
    assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(page.viewportSize().width);
  }

  /**
   * Under scripts/screenshots, saves the screen as first seen in light, and the whole page in dark.
   */
  void picture(String name) {
    if (System.getenv("SCREENSHOTS") == null) {
      return;
    }
    page.waitForTimeout(700);
    page.evaluate("() => { document.activeElement.blur(); scrollTo(0, 0); }");
    for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      page.screenshot(
          new Page.ScreenshotOptions()
              .setAnimations(ScreenshotAnimations.DISABLED)
              .setFullPage(scheme == ColorScheme.DARK)
              .setPath(
                  Path.of(
                      "target/screenshots",
                      name + (scheme == ColorScheme.DARK ? "-dark" : "") + ".png")));
    }
  }
}
