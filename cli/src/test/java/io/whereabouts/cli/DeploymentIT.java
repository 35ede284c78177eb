package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.WatchResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The server as an operator installs it. */
@Timeout(240)
class DeploymentIT {
  @TempDir Path folder;
  private Installation jar;

  @BeforeEach
  void install() throws IOException {
    jar = new Installation(folder);
  }

  @AfterEach
  void stop() {
    jar.close();
  }

  private static HttpRequest.Builder request(String url) {
    return HttpRequest.newBuilder(URI.create(url));
  }

  private static void assertPagesOpen(Certificate certificate, String url) throws Exception {
    for (java.net.http.HttpClient.Version version : java.net.http.HttpClient.Version.values()) {
      HttpResponse<InputStream> page =
          certificate.send(
              request(url).version(version).header("cookie", "a=" + "x".repeat(30_000)));
      assertThat(page.version()).isEqualTo(version);
      assertThat(page.statusCode()).isEqualTo(200);
    }
    for (String link : List.of("/join/BCDFGH?PROLIFIC_PID={{%PROLIFIC_PID%}}", "/join/BCDFGH%")) {
      assertThat(certificate.open(URI.create(url).getPort(), link))
          .startsWith("HTTP/1.1 200")
          .contains("/assets/player-");
    }
    assertThat(
            Installation.get(url.replace("https", "http") + "/host")
                .headers()
                .firstValue("location"))
        .contains(url + "/host");
  }

  @Test
  void itServesTlsFromFilesWithMetricsForTheHostAlone() throws Exception {
    Certificate certificate = new Certificate(folder);
    Installation.Server server =
        jar.serve(
            "--tls-cert", certificate.file.toString(), "--tls-key", certificate.key.toString());
    try (certificate;
        ReportingPlayers load =
            new ReportingPlayers(
                certificate.client(URI.create(server.url()).getPort()), jar.hostKey())) {
      load.awaitProgress();
      load.finish();

      assertPagesOpen(certificate, server.url());
      assertThat(server.run().err()).doesNotContain("Exception");
      assertThat(certificate.send(request(server.url() + "/metrics")).statusCode()).isEqualTo(401);
      assertThat(
              certificate
                  .send(
                      request(server.url() + "/metrics")
                          .header("authorization", "Bearer " + jar.hostKey()))
                  .body())
          .asString(UTF_8)
          .contains(
              "\nwhereabouts_reports_total " + load.acknowledged.size() + ".0\n",
              "\nwhereabouts_healthy 1.0\n",
              "jvm_memory_used_bytes");
    }
    assertThat(Outcome.of("bots", "BCDFGH", "--server", server.url()).err())
        .contains("trusts its certificate");
    Outcome mismatched =
        Outcome.of(
            "serve",
            "--data",
            folder.resolve("other"),
            "--port",
            0,
            "--tls-cert",
            certificate.file,
            "--tls-key",
            new Certificate(folder).key);
    assertThat(mismatched.exit()).isEqualTo(2);
    assertThat(mismatched.err()).contains("its own private key");
  }

  @Test
  void behindNginxStreamsFlowLinksArePublicAndNoLogHoldsASecret() throws Exception {
    try (Nginx nginx = new Nginx(jar, folder)) {
      Run server =
          jar.serve(
                  nginx.mainPort,
                  "--public-url",
                  "https://games.example.edu/",
                  "--proxy",
                  "127.0.0.1",
                  "--hide-key")
              .run();
      try (WhereaboutsClient client = nginx.client();
          ReportingPlayers load = new ReportingPlayers(client, jar.hostKey())) {
        load.awaitProgress();
        String token =
            client
                .join(
                    client
                        .host(jar.hostKey())
                        .create("title: Through the proxy")
                        .getProgress()
                        .getCode(),
                    "Ada")
                .token();

        for (java.net.http.HttpClient.Version version : java.net.http.HttpClient.Version.values()) {
          HttpResponse<InputStream> stream =
              nginx.certificate.send(
                  request(nginx.url() + "/whereabouts.v1.PlayerService/Watch")
                      .version(version)
                      .headers(
                          "content-type",
                          "application/grpc-web+proto",
                          "authorization",
                          "Bearer " + token)
                      .POST(HttpRequest.BodyPublishers.ofByteArray(new byte[5])));
          try (InputStream views = stream.body()) {
            assertThat(
                    WatchResponse.parseFrom(
                            views.readNBytes(ByteBuffer.wrap(views.readNBytes(5)).getInt(1)))
                        .getView()
                        .getProgress()
                        .getTitle())
                .isEqualTo("Through the proxy");
          }
        }
        for (String page :
            List.of("/", "/join/BCDFGH", "/room/lab", "/host", "/projector", "/playground")) {
          java.net.http.HttpHeaders headers =
              nginx.certificate.send(request(nginx.url() + page)).headers();
          assertThat(headers.firstValue("content-security-policy").orElseThrow())
              .startsWith("default-src 'none'; script-src 'self';")
              .doesNotContain("unsafe");
          assertThat(headers.firstValue("referrer-policy")).contains("no-referrer");
        }
        assertPagesOpen(nginx.certificate, nginx.url());
        assertThat(
                Installation.get("http://127.0.0.1:" + nginx.plainPort + "/join/BCDFGH?a=b")
                    .headers()
                    .firstValue("location"))
            .contains("https://127.0.0.1/join/BCDFGH?a=b");
        assertThatThrownBy(() -> client.host(token).list()).hasMessageContaining("host key");
        load.finish();
        assertThat(server.out())
            .contains(
                "Host console:  https://games.example.edu/host\n",
                "Players:       https://games.example.edu (");
        assertThat(server.out() + server.err() + Files.readString(folder.resolve("access.log")))
            .contains("/Submit")
            .doesNotContain(jar.hostKey(), token.substring(7));
      }
    }
  }

  @Test
  void theReleaseArchivePlaysAGameOutsideTheCheckout() throws Exception {
    Path archive =
        Path.of(
            Installation.run(
                    "sh",
                    "../scripts/release",
                    "--no-bundle",
                    "--jar",
                    System.getProperty("whereabouts.jar"),
                    folder.toString())
                .strip());
    Installation.run("unzip", "-q", archive.toString(), "-d", folder + "/a b");
    Path home = folder.resolve("a b").resolve(archive.getFileName().toString().replace(".zip", ""));
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("whereabouts"));

    Run demo = jar.startProgram(List.of(link.toString(), "demo", "--terminal"));
    try (OutputStream keyboard = demo.process().getOutputStream()) {
      keyboard.write("41 49\n41-49\n45\n0 99\n10 20\n50\n".getBytes(UTF_8));
    }

    assertThat(demo.result()).containsSubsequence("Round 1", "regret", "Round 5", "You");
    assertThat(Files.readString(home.resolve("whereabouts.cmd")))
        .contains("whereabouts.jar\" %DEFAULT% %*\r\n");
    assertThat(home.resolve("deploy/whereabouts.service")).exists();
    assertThat(home.resolve("client/python/pyproject.toml")).exists();
    assertThat(home.resolve("examples/bots/typescript/node_modules")).doesNotExist();
  }
}
