package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ReducedMotion;
import io.whereabouts.cli.Installation;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The jar as a server, and Chromium as the room's devices. Pages must raise no error. */
@Timeout(240)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Classroom {
  /**
   * Chromium maps this name to loopback, but does not take it for a secure context as it does
   * localhost.
   */
  private static final String PLAIN_HOST = "classroom.test";

  Path folder;
  Installation jar;
  Server server;
  WhereaboutsClient client;
  HostClient host;

  /**
   * One for all the classes that a process runs, since it is slow to start. It ends with the
   * process.
   */
  private static Browser browser;

  private final List<String> errors = new ArrayList<>();

  @BeforeAll
  void openRoom(@TempDir Path scratch) throws Exception {
    folder = scratch;
    jar = new Installation(folder);
    server = serve();
    client = WhereaboutsClient.connect(server.url());
    host = client.host(jar.hostKey());
    if (browser == null) {
      launch();
    }
  }

  Server serve() throws Exception {
    return jar.serve();
  }

  private static void launch() {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium())
                    .setArgs(
                        List.of(
                            "--no-proxy-server",
                            "--disable-gpu",
                            "--disable-gpu-compositing",
                            "--disable-software-rasterizer",
                            "--host-resolver-rules=MAP "
                                + PLAIN_HOST
                                + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
  }

  @AfterEach
  void collectDevices() {
    browser.contexts().forEach(BrowserContext::close);
    List<String> raised = List.copyOf(errors);
    errors.clear();
    assertThat(raised).isEmpty();
  }

  @AfterAll
  void closeRoom() {
    client.close();
    jar.close();
  }

  /** The server as a phone reaches it: over plain HTTP. */
  String url(String path) {
    return plain(server.url()) + path;
  }

  static String plain(String link) {
    return link.replace("127.0.0.1", PLAIN_HOST);
  }

  String create(String file) throws InterruptedException {
    return host.create(file).getProgress().getCode();
  }

  void advance(String code) throws InterruptedException {
    host.advance(host.view(code).getProgress());
  }

  /**
   * A browser of its own, with its own storage and connections. Motion is off, to spare the time.
   */
  BrowserContext device(int width, int height) {
    return device(new Browser.NewContextOptions().setViewportSize(width, height));
  }

  BrowserContext device(Browser.NewContextOptions options) {
    BrowserContext device = browser.newContext(options.setReducedMotion(ReducedMotion.REDUCE));
    device.onWebError(error -> errors.add(error.error()));
    device.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
    device.onRequest(
        request -> {
          if (!request.url().matches("(blob:)?https?://(" + PLAIN_HOST + "|127.0.0.1):.*")) {
            errors.add("A page asked for " + request.url());
          }
        });
    return device;
  }

  Phone phone() {
    return new Phone(
        device(
                new Browser.NewContextOptions()
                    .setViewportSize(320, 568)
                    .setHasTouch(true)
                    .setIsMobile(true))
            .newPage());
  }

  Phone join(String code, String name) {
    return phone().join(url("/join/" + code), name);
  }

  /** The console, signed in by the link that the server printed. */
  Tab console(BrowserContext device) throws Exception {
    Tab console = new Tab(device.newPage());
    console.page.navigate(plain(server.run().await("Host console: +(\\S+)\\s")));
    console.sees("New session");
    return console;
  }

  Tab console(BrowserContext device, String code) throws Exception {
    Tab console = console(device);
    console.link(code).click();
    console.sees("Downloads");
    return console;
  }

  Tab projector(BrowserContext device, String code) throws InterruptedException {
    Tab projector = new Tab(device.newPage());
    projector.page.navigate(url("/projector#token=" + host.view(code).getSpectatorToken()));
    return projector;
  }

  private static Path chromium() {
    // The headless shell is several times lighter, since its tabs have no windows.
    String given = System.getenv("CHROMIUM");
    return (given == null ? Stream.of("chromium-headless-shell", "chromium") : Stream.of(given))
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder).resolve(name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("Install Chromium, or put its path in CHROMIUM."));
  }
}
