package io.whereabouts.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.whereabouts.cli.BadInputException;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Makes single calls to an OpenAI-compatible chat completions API. Any thread may call it. */
final class ChatEndpoint {
  private static final String ROUTE = "/chat/completions";
  private static final int MOST_BYTES = 4 << 20;

  // It follows no redirect, which would take the key elsewhere.
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI address;
  private final ApiKey key;
  private final JsonObject parameters;
  private final boolean sendsSchema;

  /** Every request has the parameters, among which is the model's name. */
  ChatEndpoint(String url, ApiKey key, JsonObject parameters, boolean sendsSchema) {
    this.address = parse(url);
    this.key = key;
    this.parameters = parameters;
    this.sendsSchema = sendsSchema;
  }

  /** The errors do not repeat the URL, which may hold a secret. */
  private static URI parse(String url) {
    try {
      URI given = new URI(url.strip());
      if (given.getRawUserInfo() != null) {
        throw new BadInputException(
            "The endpoint's address must not hold a name or a password. Put the key in "
                + ModelOptions.KEY_VARIABLE
                + ".");
      }
      if (given.getHost() == null
          || given.getPort() > 65_535
          || !String.valueOf(given.getScheme()).matches("https?")) {
        throw new URISyntaxException("", "");
      }
      String base = given.getRawPath().replaceAll("(" + ROUTE + ")?/*$", "");
      String query = given.getRawQuery() == null ? "" : "?" + given.getRawQuery();
      return new URI(given.getScheme() + "://" + given.getRawAuthority() + base + ROUTE + query);
    } catch (URISyntaxException e) {
      throw new BadInputException(
          "The endpoint is not a web address. Write it as http://127.0.0.1:8081/v1, with your own"
              + " host and port.");
    }
  }

  /** The address without its query, which may hold a secret. */
  String shown() {
    return key.hiddenIn(address.toString().replaceFirst("\\?.*", ""));
  }

  /** Whether the key would cross a network unencrypted. */
  boolean exposesKey() {
    return key.isPresent()
        && address.getScheme().equals("http")
        && !String.valueOf(address.getHost()).matches("localhost|127(\\.\\d+){3}|\\[::1]");
  }

  /** Waits this long for the whole reply. */
  Reply call(Prompt prompt, Duration patience) throws InterruptedException {
    HttpRequest request =
        key.sign(HttpRequest.newBuilder(address))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body(prompt)))
            .build();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Future<HttpResponse<Void>> pending =
        http.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                part ->
                    part.filter(bytes -> body.size() < MOST_BYTES).ifPresent(body::writeBytes)));
    try {
      HttpResponse<Void> response = pending.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      return Replies.read(response.statusCode(), response.headers(), body.toString(UTF_8), key);
    } catch (TimeoutException e) {
      return Reply.Failure.passing(
          "The endpoint did not answer within %s s."
              .formatted(AnswerForm.plain(patience.toMillis() / 1000.0)));
    } catch (ExecutionException e) {
      return Reply.Failure.passing(
          e.getCause() instanceof ConnectException
              ? "Nothing answers at " + shown() + "."
              : key.hiddenIn("The connection to the endpoint failed: " + e.getCause()));
    } finally {
      pending.cancel(true);
    }
  }

  private String body(Prompt prompt) {
    Gson json = new Gson();
    JsonObject body = parameters.deepCopy();
    body.add("messages", json.toJsonTree(prompt.messages()));
    if (sendsSchema) {
      Map<String, Object> schema =
          Map.of("name", "answer", "strict", true, "schema", prompt.form().schema());
      body.add(
          "response_format", json.toJsonTree(Map.of("type", "json_schema", "json_schema", schema)));
    }
    return body.toString();
  }
}
