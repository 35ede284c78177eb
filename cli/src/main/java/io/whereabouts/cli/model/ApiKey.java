package io.whereabouts.cli.model;

import io.whereabouts.cli.BadInputException;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** An endpoint's secret, or the lack of one. It leaves this class only in a request's header. */
final class ApiKey {
  /** A shorter key is a placeholder such as "x", and is hidden only where it is a whole word. */
  private static final int SHORTEST_REAL_KEY = 8;

  private final String secret;

  private ApiKey(String secret) {
    this.secret = secret;
  }

  /** The errors do not name the variable, in case the key itself was given as its name. */
  static ApiKey from(Map<String, String> environment, String variable, boolean needed) {
    String secret = Objects.requireNonNullElse(environment.get(variable), "").strip();
    if (needed && secret.isEmpty()) {
      throw new BadInputException(
          "The environment variable that should hold the key is not set. --key-variable takes a"
              + " variable's name, and never the key.");
    }
    if (!secret.matches("[!-~]*")) {
      throw new BadInputException(
          "The model's key has a space or a character that no key has. Set its variable again.");
    }
    return new ApiKey(secret);
  }

  boolean isPresent() {
    return !secret.isEmpty();
  }

  HttpRequest.Builder sign(HttpRequest.Builder request) {
    return isPresent() ? request.header("Authorization", "Bearer " + secret) : request;
  }

  /** For any text that an endpoint has sent, since it may repeat the request's headers. */
  String hiddenIn(String text) {
    if (!isPresent()) {
      return text;
    }
    return secret.length() < SHORTEST_REAL_KEY
        ? text.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", "[key]")
        : text.replace(secret, "[key]");
  }
}
