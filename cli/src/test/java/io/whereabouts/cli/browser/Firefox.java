package io.whereabouts.cli.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.whereabouts.cli.Installation;
import io.whereabouts.cli.Installation.Run;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Firefox, through its own Marionette protocol, since Debian 12 has no geckodriver. */
final class Firefox implements WebDriver {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** With no DNS it can reach only an address in digits. The rest keeps it from trying. */
  private static final String PREFERENCES =
      """
      user_pref("marionette.port", 0);
      user_pref("network.dns.disabled", true);
      user_pref("network.trr.mode", 5);
      user_pref("network.proxy.type", 0);
      user_pref("network.captive-portal-service.enabled", false);
      user_pref("network.connectivity-service.enabled", false);
      user_pref("app.update.disabledForTesting", true);
      user_pref("app.normandy.enabled", false);
      user_pref("extensions.update.enabled", false);
      user_pref("media.gmp-manager.updateEnabled", false);
      user_pref("dom.push.connection.enabled", false);
      user_pref("browser.region.network.url", "");
      user_pref("browser.safebrowsing.update.enabled", false);
      user_pref("browser.newtabpage.enabled", false);
      user_pref("datareporting.policy.dataSubmissionEnabled", false);
      user_pref("datareporting.healthreport.uploadEnabled", false);
      user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
      user_pref("toolkit.legacyUserProfileCustomizations.stylesheets", true);
      """;

  /** Its toolbars would keep a window wider than a phone. */
  private static final String BARE_WINDOW =
      """
      #navigator-toolbox { display: none !important; }
      :root, body, #browser, #tabbrowser-tabbox { min-width: 0 !important; }
      """;

  private final Run run;
  private final Socket socket;
  private final DataInputStream answers;

  Firefox(Installation jar, Path folder) throws Exception {
    Path profile = Files.createTempDirectory(folder, "firefox");
    Files.createDirectories(profile.resolve("chrome"));
    Files.writeString(profile.resolve("user.js"), PREFERENCES);
    Files.writeString(profile.resolve("chrome/userChrome.css"), BARE_WINDOW);
    run =
        jar.startProgram(
            List.of(
                "env",
                "HOME=" + profile,
                "MOZ_DISABLE_NONLOCAL_CONNECTIONS=1",
                "MOZ_CRASHREPORTER_DISABLE=1",
                "firefox-esr",
                "--headless",
                "--marionette",
                "--no-remote",
                "--profile",
                profile.toString()));
    int port = Integer.parseInt(run.await("Listening on port (\\d+)\\s"));
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(90_000);
    answers = new DataInputStream(socket.getInputStream());
    assertThat(read().path("marionetteProtocol").asInt()).isEqualTo(3);
    call("WebDriver:NewSession", Map.of());
  }

  @Override
  public JsonNode send(Command command, Map<String, ?> parameters) throws IOException {
    JsonNode answer = call("WebDriver:" + command.marionetteName, parameters);
    return answer.has("value") ? answer.get("value") : answer;
  }

  private JsonNode call(String name, Map<String, ?> parameters) throws IOException {
    String message = JSON.writeValueAsString(List.of(0, 1, name, parameters));
    socket
        .getOutputStream()
        .write((message.getBytes(UTF_8).length + ":" + message).getBytes(UTF_8));
    JsonNode answer = read();
    assertThat(answer.get(2).isNull()).as("%s: %s", name, answer.get(2)).isTrue();
    return answer.get(3);
  }

  /** A message is its length, a colon and JSON. */
  private JsonNode read() throws IOException {
    int length = 0;
    for (byte digit = answers.readByte(); digit != ':'; digit = answers.readByte()) {
      length = 10 * length + digit - '0';
    }
    return JSON.readTree(answers.readNBytes(length));
  }

  @Override
  public void close() throws Exception {
    try (socket) {
      call("Marionette:Quit", Map.of());
      run.exit();
    }
  }
}
