package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.whereabouts.cli.Installation;
import io.whereabouts.cli.Installation.Run;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** WebKitGTK's MiniBrowser on a virtual screen. It makes no requests of its own. */
final class WebKit implements WebDriver {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port = Installation.freePort();
  private final Run screen;
  private final String session;

  WebKit(Installation jar, Path folder) throws Exception {
    screen =
        jar.startProgram(
            List.of("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1200x24"));
    jar.startProgram(
        List.of(
            "env",
            "-i",
            "HOME=" + folder,
            "DISPLAY=:" + screen.await("(\\d+)\\n"),
            "LANG=C.UTF-8",
            "NO_AT_BRIDGE=1",
            "WebKitWebDriver",
            "--port=" + port));
    Installation.await("WebKit's driver listens", this::listens);
    JsonNode opened = call("POST", "session", Map.of("capabilities", Map.of()));
    session = "session/" + opened.get("sessionId").asText();
    call("POST", session + "/timeouts", Map.of("pageLoad", 20_000));
  }

  private boolean listens() throws InterruptedException {
    try {
      return call("GET", "status", Map.of()).get("ready").asBoolean();
    } catch (IOException notYet) {
      return false;
    }
  }

  @Override
  public JsonNode send(Command command, Map<String, ?> parameters) throws Exception {
    String path = command.path.replace("{id}", String.valueOf(parameters.get("id")));
    return call(command == Command.SCREENSHOT ? "GET" : "POST", session + "/" + path, parameters);
  }

  private JsonNode call(String method, String path, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    String body = method.equals("POST") ? JSON.writeValueAsString(parameters) : "";
    HttpResponse<String> answer =
        HTTP.send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .timeout(Duration.ofSeconds(25))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(answer.statusCode()).as("%s: %s", path, answer.body()).isEqualTo(200);
    return JSON.readTree(answer.body()).get("value");
  }

  @Override
  public void close() throws Exception {
    try {
      call("DELETE", session, Map.of());
    } finally {
      // Asked to end, it removes its socket.
      screen.process().destroy();
      screen.exit();
    }
  }
}
