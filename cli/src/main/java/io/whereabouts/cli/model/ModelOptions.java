package io.whereabouts.cli.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.whereabouts.cli.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which model plays and within what limits, as a mixin. */
public final class ModelOptions {
  /** Where the key is, unless another variable is named. */
  public static final String KEY_VARIABLE = "WHEREABOUTS_MODEL_KEY";

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      description = "The address of an OpenAI-compatible API, up to /v1. There is no default.")
  String endpoint = "";

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "What the endpoint calls the model.")
  String model = "";

  @Option(
      names = "--transcript",
      paramLabel = "FILE",
      description =
          "Where prompts, answers and faults are kept. An earlier transcript is added to.")
  @Nullable Path transcript;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Give the answers of this transcript again, and call no model.")
  @Nullable Path replay;

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      description = "The most calls in the transcript, for all seats and runs. Default: 500")
  private int maxCalls = 500;

  @Option(
      names = "--attempts",
      paramLabel = "N",
      description = "How many unfit answers to one question make a fault. Default: 3")
  private int attempts = 3;

  @Option(
      names = "--retries",
      paramLabel = "N",
      description =
          "How often a call is repeated after a rate limit, a timeout or a server error. Default:"
              + " 5")
  private int retries = 5;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest wait for one call. Default: 120")
  private int timeout = 120;

  @Option(
      names = "--memory",
      paramLabel = "N",
      description = "How many of the latest rounds' results a prompt shows. Default: 5")
  private int memory = 5;

  @Option(
      names = "--parameter",
      paramLabel = "NAME=VALUE",
      description =
          "Sent with every call, such as temperature=0 or max_tokens=500. Repeat for more.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--schema",
      description = "Have the endpoint hold answers to a JSON Schema. It helps small models.")
  boolean schema;

  @Option(
      names = "--key-variable",
      paramLabel = "NAME",
      description = "The environment variable that holds the key. Default: " + KEY_VARIABLE)
  private @Nullable String keyVariable;

  /** Refuses flags that are missing or do not go together. */
  void check() {
    if (replay != null) {
      if (!endpoint.isEmpty() || !model.isEmpty()) {
        throw new BadInputException("--replay calls no model. Leave out --endpoint and --model.");
      }
      if (transcript != null
          && transcript.toAbsolutePath().normalize().equals(replay.toAbsolutePath().normalize())) {
        throw new BadInputException("A replay cannot be written to the transcript that it reads.");
      }
    } else if (endpoint.isBlank() || model.isBlank() || transcript == null) {
      throw new BadInputException(
          "Give --endpoint, --model and --transcript, or else --replay. No endpoint is assumed.");
    }
  }

  public String keyVariable() {
    return Objects.requireNonNullElse(keyVariable, KEY_VARIABLE);
  }

  public int maxCalls() {
    return maxCalls;
  }

  Manner manner() {
    return new Manner(
        model.strip(), within("--attempts", attempts, 1, 20), within("--memory", memory, 0, 1000));
  }

  LiveModel.Limits limits() {
    return new LiveModel.Limits(
        within("--max-calls", maxCalls, 1, 10_000_000),
        within("--retries", retries, 0, 20),
        Duration.ofSeconds(within("--timeout", timeout, 1, 86_400)));
  }

  ChatEndpoint chat(Map<String, String> environment) {
    JsonObject body = parameters();
    body.addProperty("model", model.strip());
    return new ChatEndpoint(
        endpoint, ApiKey.from(environment, keyVariable(), keyVariable != null), body, schema);
  }

  JsonObject parameters() {
    JsonObject all = new JsonObject();
    parameters.forEach(
        (name, value) -> {
          if (List.of("model", "messages", "stream").contains(name)) {
            throw new BadInputException("--parameter cannot set " + name + ".");
          }
          all.add(name, json(value));
        });
    return all;
  }

  /** A value that is not JSON is text. */
  private static JsonElement json(String value) {
    try {
      return JsonParser.parseString(value);
    } catch (JsonParseException e) {
      return new JsonPrimitive(value);
    }
  }

  private static int within(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException("%s is %d. Use %d to %d.".formatted(flag, value, least, most));
    }
    return value;
  }
}
