package io.whereabouts.cli.browser;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** The few WebDriver commands that the tests need, of a browser that Playwright cannot drive. */
interface WebDriver extends AutoCloseable {
  /** Each command's path in the W3C protocol, and its name in Firefox's Marionette. */
  enum Command {
    NAVIGATE("url", "Navigate"),
    SCRIPT("execute/sync", "ExecuteScript"),
    CLICK("element/{id}/click", "ElementClick"),
    TYPE("element/{id}/value", "ElementSendKeys"),
    ACTIONS("actions", "PerformActions"),
    RESIZE("window/rect", "SetWindowRect"),
    SCREENSHOT("screenshot", "TakeScreenshot");

    final String path;
    final String marionetteName;

    Command(String path, String marionetteName) {
      this.path = path;
      this.marionetteName = marionetteName;
    }
  }

  /** The command's value. It fails the test if the browser refuses. */
  JsonNode send(Command command, Map<String, ?> parameters) throws Exception;
}
