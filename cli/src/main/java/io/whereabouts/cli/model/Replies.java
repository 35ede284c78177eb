package io.whereabouts.cli.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.whereabouts.cli.model.Reply.Failure;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Reads what an endpoint has sent. */
final class Replies {
  private static final int LONGEST_ERROR = 300;

  private Replies() {}

  static Reply read(int status, HttpHeaders headers, String body, ApiKey key) {
    JsonElement json = parse(body);
    if (status / 100 == 2 && at(json, "choices", "message").isJsonObject()) {
      return new Reply.Answer(
          key.hiddenIn(content(at(json, "choices", "message", "content"))),
          key.hiddenIn(text(at(json, "model"))),
          key.hiddenIn(text(at(json, "choices", "finish_reason"))),
          count(at(json, "usage", "prompt_tokens")),
          count(at(json, "usage", "completion_tokens")));
    }
    if (status == 401 || status == 403) {
      // Its own words are left out, since some endpoints quote a part of the key.
      return Failure.lasting(
          Fault.Kind.REFUSED,
          key.isPresent()
              ? "The endpoint refused the key (HTTP %d).".formatted(status)
              : "The endpoint wants a key (HTTP %d). Put it in the environment variable %s."
                  .formatted(status, ModelOptions.KEY_VARIABLE));
    }
    String words = text(at(json, "error", "message")) + text(at(json, "error"));
    words = key.hiddenIn(words.isEmpty() ? text(at(json, "message")) : words).strip();
    String why =
        "The endpoint answered HTTP "
            + status
            + (status / 100 == 2 ? " with no chat completion" : "")
            + (words.isEmpty()
                ? "."
                : ": " + words.substring(0, Math.min(words.length(), LONGEST_ERROR)));
    if (status / 100 == 3 || status == 402 || status == 404 || status == 405) {
      return Failure.lasting(
          Fault.Kind.REFUSED,
          why
              + (status == 402
                  ? ""
                  : " Check its address, which often ends in /v1, and the model."));
    }
    return status / 100 == 4 && status != 408 && status != 409 && status != 429
        ? Failure.lasting(Fault.Kind.ENDPOINT, why)
        : new Failure(
            Fault.Kind.ENDPOINT,
            why,
            true,
            headers.firstValue("Retry-After").flatMap(Replies::pause));
  }

  /** From seconds or a date. */
  private static Optional<Duration> pause(String header) {
    if (header.matches("\\d{1,9}(\\.\\d+)?")) {
      return Optional.of(Duration.ofMillis(Math.round(1000 * Double.parseDouble(header))));
    }
    try {
      return Optional.of(
          Duration.between(
              Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static JsonElement parse(String body) {
    try {
      return JsonParser.parseString(body);
    } catch (JsonParseException e) {
      return JsonNull.INSTANCE;
    }
  }

  /** Follows the names, and of a list on the way takes the first entry. */
  private static JsonElement at(JsonElement json, String... names) {
    JsonElement found = json;
    for (String name : names) {
      if (found instanceof JsonArray list && !list.isEmpty()) {
        found = list.get(0);
      }
      found =
          found instanceof JsonObject object && object.has(name)
              ? object.get(name)
              : JsonNull.INSTANCE;
    }
    return found;
  }

  /** Some endpoints send a list of parts. */
  private static String content(JsonElement content) {
    StringBuilder all = new StringBuilder(text(content));
    if (content instanceof JsonArray parts) {
      parts.forEach(part -> all.append(text(at(part, "text"))));
    }
    return all.toString();
  }

  private static String text(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static long count(JsonElement value) {
    return text(value).matches("\\d{1,18}") ? value.getAsLong() : 0;
  }
}
