package io.whereabouts.tournament.file;

import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueTypes;
import io.whereabouts.tournament.file.TournamentFile.Kind;
import io.whereabouts.tournament.file.TournamentFile.Listed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The keys of an entrant that is a language model, which are flags of the command that plays it.
 */
final class ModelKeys {
  /** The time for a round, if a file with a model sets none. */
  static final long ROUND_MILLIS = 120_000;

  static final Key<String> MODEL =
      Key.of(
          "model",
          ValueTypes.text(TextKind.PATH),
          "A [language model](models.md#in-a-tournament), by the name that its endpoint knows. With"
              + " one, `seconds_per_round` is 120 by default.");
  static final Key<String> ENDPOINT =
      Key.of(
          "endpoint",
          ValueTypes.text(TextKind.PATH).describedAs("a URL"),
          "The address of the model's OpenAI-compatible API, up to `/v1`.");
  static final Key<Integer> MAX_CALLS =
      Key.of(
              "max_calls",
              ValueTypes.count(10_000_000),
              "The most calls to the model in the whole tournament.")
          .byDefault("500");
  static final Key<String> FLAGS =
      Key.of(
          "flags",
          ValueTypes.text(TextKind.PATH),
          "More flags of [`model`](commands.md#model), split at spaces, such as `--schema --memory"
              + " 2`.");
  static final Key<String> REPLAY =
      Key.of(
          "replay",
          ValueTypes.text(TextKind.PATH).describedAs("a file"),
          "A model's transcript, which plays in place of the model.");

  private ModelKeys() {}

  static boolean isModel(Section keys) {
    return keys.has(MODEL) || keys.has(REPLAY);
  }

  /** For an entrant of another kind. */
  static void refuseAny(Section keys) {
    for (Key<?> key : List.of(ENDPOINT, MAX_CALLS, FLAGS)) {
      if (keys.has(key)) {
        keys.fault(key, key.name() + " is for an entrant that has a model.");
      }
    }
  }

  static Optional<Listed> read(Section keys) {
    List<String> flags = new ArrayList<>();
    if (keys.has(REPLAY)) {
      refuseAny(keys);
    } else if (!keys.has(ENDPOINT)) {
      keys.fault(MODEL, "A model needs an endpoint, such as http://127.0.0.1:8081/v1.");
    } else {
      flags.add("--model=" + keys.find(MODEL).orElse(""));
      flags.add("--endpoint=" + keys.find(ENDPOINT).orElse(""));
      flags.add("--max-calls=" + keys.get(MAX_CALLS));
      keys.find(FLAGS)
          .filter(more -> !more.isBlank())
          .ifPresent(more -> flags.addAll(List.of(more.strip().split("\\s+", -1))));
    }
    String replay = keys.find(REPLAY).orElse("");
    return keys.find(TournamentKeys.NAME)
        .map(name -> new Listed(name, Kind.MODEL, replay, List.copyOf(flags)));
  }
}
