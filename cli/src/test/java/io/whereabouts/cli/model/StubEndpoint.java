package io.whereabouts.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An endpoint on loopback that follows a script, and then says 40 or the first option to all. */
final class StubEndpoint implements AutoCloseable {
  interface Turn {
    void take(HttpExchange exchange) throws IOException;
  }

  /** Leaves the call open. */
  static final Turn SILENCE = exchange -> {};

  final List<JsonObject> requests = new CopyOnWriteArrayList<>();
  final List<String> keys = new CopyOnWriteArrayList<>();
  private final Queue<Turn> script = new ConcurrentLinkedQueue<>();
  private final HttpServer server;

  StubEndpoint(Turn... turns) throws IOException {
    script.addAll(List.of(turns));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/v1/chat/completions", this::serve);
    server.start();
  }

  static Turn says(String text) {
    return status(
        200,
        new Gson()
            .toJson(
                Map.of(
                    "model",
                    "stub-2",
                    "choices",
                    List.of(Map.of("message", Map.of("content", text))))));
  }

  static Turn status(int status, String body, String... header) {
    return exchange -> {
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
      exchange.close();
    };
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1";
  }

  /** All the messages of a call, from 0. */
  String prompt(int call) {
    return requests.get(call).getAsJsonArray("messages").asList().stream()
        .map(message -> message.getAsJsonObject().get("content").getAsString())
        .collect(Collectors.joining("\n"));
  }

  private void serve(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    requests.add(JsonParser.parseString(body).getAsJsonObject());
    keys.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
    Turn turn = script.poll();
    (turn == null ? says(plainAnswer(prompt(requests.size() - 1))) : turn).take(exchange);
  }

  private static String plainAnswer(String prompt) {
    return Pattern.compile("(\"\\w+\"): <(number|\"\\w+\")")
        .matcher(prompt.substring(prompt.lastIndexOf("JSON object: {")))
        .results()
        .map(field -> field.group(1) + ": " + field.group(2).replace("number", "40"))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
