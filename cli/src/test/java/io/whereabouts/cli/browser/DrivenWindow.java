package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.whereabouts.cli.browser.WebDriver.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * The window of a {@link WebDriver}, handled by what a person sees in it, with real input events.
 */
final class DrivenWindow {
  private static final String END = "\uE010";
  private static final String BACKSPACE = "\uE003";
  private static final String NOTE_ERRORS =
      """
      window.raised = [];
      addEventListener("error", (event) => raised.push(event.message));
      addEventListener("unhandledrejection", (event) => raised.push(String(event.reason)));
      addEventListener("securitypolicyviolation", (event) => raised.push(event.violatedDirective));
      """;

  private final WebDriver browser;
  private final String name;

  /** Its pictures' names begin with this name. */
  DrivenWindow(WebDriver browser, String name, int width, int height) throws Exception {
    this.browser = browser;
    this.name = name;
    send(Command.RESIZE, Map.of("width", width, "height", height));
  }

  private JsonNode send(Command command, Map<String, ?> parameters) throws Exception {
    return browser.send(command, parameters);
  }

  JsonNode run(String script, Object... arguments) throws Exception {
    return send(Command.SCRIPT, Map.of("script", script, "args", arguments));
  }

  /** The script's value, as soon as it has one. */
  JsonNode await(String expression, Object... arguments) throws Exception {
    for (Instant end = Instant.now().plusSeconds(20); ; Thread.sleep(50)) {
      JsonNode value = run("return (" + expression + ") || null", arguments);
      if (!value.isNull()) {
        return value;
      }
      if (Instant.now().isAfter(end)) {
        save("failure");
        throw new AssertionError(
            name
                + " never had "
                + List.of(arguments)
                + ": "
                + run("return document.body.innerText"));
      }
    }
  }

  void open(String link) throws Exception {
    send(Command.NAVIGATE, Map.of("url", link));
    run(NOTE_ERRORS);
  }

  void sees(String text) throws Exception {
    await(
        "document.getElementById('app').innerText.replace(/\\s+/g, ' ').includes(arguments[0])",
        text);
  }

  /** The control whose name or label begins with these words. */
  private String control(String words) throws Exception {
    return idOf(
        await(
            """
            [...document.querySelectorAll("button, a, input, textarea, summary")].find((control) =>
              !control.disabled &&
              (control.getAttribute("aria-label") ??
                (document.getElementById(control.getAttribute("aria-labelledby")) ??
                  control.labels?.[0] ?? control).textContent).trim().startsWith(arguments[0]))
            """,
            words));
  }

  private static String idOf(JsonNode element) {
    return element.elements().next().asText();
  }

  private static Map<String, String> reference(String id) {
    return Map.of("element-6066-11e4-a52e-4f735466cecf", id);
  }

  private String element(String selector) throws Exception {
    return idOf(await("document.querySelector(arguments[0])", selector));
  }

  /** The middle of the screen is clear of the button that is docked at its foot. */
  private String inView(String id) throws Exception {
    run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", reference(id));
    return id;
  }

  void press(String words) throws Exception {
    send(Command.CLICK, Map.of("id", inView(control(words))));
  }

  void click(String selector) throws Exception {
    send(Command.CLICK, Map.of("id", inView(element(selector))));
  }

  void type(String label, String text) throws Exception {
    String keys = END + BACKSPACE.repeat(valueOf(label).length()) + text;
    send(Command.TYPE, Map.of("id", inView(control(label)), "text", keys));
  }

  String valueOf(String label) throws Exception {
    return run("return arguments[0].value ?? arguments[0].href", reference(control(label)))
        .asText();
  }

  void drag(String selector, int pixels) throws Exception {
    Map<String, String> from = reference(inView(element(selector)));
    List<Map<String, ?>> moves =
        List.of(
            Map.of("type", "pointerMove", "origin", from, "x", 0, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", "pointer", "x", pixels / 2, "y", 0),
            Map.of("type", "pointerMove", "origin", "pointer", "x", pixels / 2, "y", 0),
            Map.of("type", "pointerUp", "button", 0));
    send(
        Command.ACTIONS,
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", moves))));
  }

  /** Saves a picture. The page must have raised no error, and be no wider than its window. */
  void check(String screen) throws Exception {
    run("document.getAnimations().forEach((each) => { try { each.finish() } catch {} })");
    // WebKit pictures what it last painted.
    run("return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    save(screen);
    assertThat(run("return raised")).as(name + "-" + screen).isEmpty();
    assertThat(run("return document.documentElement.scrollWidth - innerWidth").asInt())
        .as("%s-%s overflows by", name, screen)
        .isNotPositive();
  }

  private void save(String screen) throws Exception {
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(
        folder.resolve(name + "-" + screen + ".png"),
        Base64.getDecoder().decode(send(Command.SCREENSHOT, Map.of("full", true)).asText()));
  }
}
