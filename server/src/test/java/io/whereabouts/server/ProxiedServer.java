package io.whereabouts.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real server behind a proxy on loopback, for what only the transport decides. */
final class ProxiedServer implements AutoCloseable {
  static final InetSocketAddress ANY = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final GameServer server;

  ProxiedServer(Path folder) {
    server =
        GameServer.start(
            DataFolder.take(folder),
            new Endpoint(ANY, null, "", Set.of(InetAddress.getLoopbackAddress())),
            null,
            Mechanisms.builtIn());
  }

  /** The whole answer to a request that is sent as it stands, which no HTTP client would do. */
  static String get(int port, String target, String headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(30_000);
      socket
          .getOutputStream()
          .write(
              "GET %s HTTP/1.1\r\nhost: games.test:%d\r\n%s\r\n"
                  .formatted(target, port, headers)
                  .getBytes(UTF_8));
      InputStream in = socket.getInputStream();
      String head = "";
      while (!head.endsWith("\r\n\r\n")) {
        head += (char) in.readNBytes(1)[0];
      }
      Matcher length = Pattern.compile("content-length: (\\d+)").matcher(head);
      return head
          + new String(in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), UTF_8);
    }
  }

  /** The status and body of the answer to JSON, in which ' stands for ". */
  static String post(int port, String call, String secret, String json) throws Exception {
    HttpResponse<String> answer =
        HTTP.send(
            HttpRequest.newBuilder(
                    URI.create("http://127.0.0.1:" + port + "/whereabouts.v1." + call))
                .headers("content-type", "application/json", "authorization", "Bearer " + secret)
                .timeout(Duration.ofSeconds(30))
                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    return answer.statusCode() + " " + answer.body().replace("\\\"", "'").replace('"', '\'');
  }

  @Override
  public void close() {
    server.close();
  }
}
