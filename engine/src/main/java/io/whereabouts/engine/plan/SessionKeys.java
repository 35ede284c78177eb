package io.whereabouts.engine.plan;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.JsonSchema;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;
import java.util.Map;

/** The keys that stand only at the top of a session file, and the catalogue of all its keys. */
public final class SessionKeys {
  /** The session's name. */
  public static final Key<String> TITLE =
      Key.of("title", ValueTypes.line(TextKind.TITLE), "Shown to everyone.").inForm("Title");

  /**
   * Empty for YAML's words for nothing, which would otherwise make a seed that anyone can guess.
   */
  public static final Key<String> SEED =
      Key.of(
              "seed",
              ValueTypes.line(TextKind.SEED)
                  .map(seed -> seed.matches("(?i)null|none|~") ? "" : seed),
              "The same seed gives the same deals. It also fixes the groups and the bots' choices."
                  + " Whoever knows or guesses it can work out every location, so leave it out when"
                  + " the result matters.")
          .otherwise("secret")
          .inForm("Seed");

  static final Key<Integer> SEATS =
      Key.of(
              "seats",
              ValueTypes.count(Limits.SEATS, ", or leave the key out"),
              "With a number, it starts when full. Without one, the host starts it. In an"
                  + " experiment, this is how many subjects are to play.")
          .otherwise("any number")
          .inForm("Seats");
  static final Key<List<String>> BOTS =
      Key.of(
          "bots",
          ValueTypes.counts(
              "strategies and counts, such as `{truthful: 3, random: 2}`",
              Strategies.builtIn().names(),
              BotList::parse),
          "Bots that the server plays, each with one of the [strategies](strategies.md). They take"
              + " seats.");
  static final Key<String> LANGUAGE =
      Key.of(
              "language",
              Languages.TYPE,
              "The language of players' screens. `auto` follows each player's browser.")
          .otherwise("`auto`; in an experiment, `en`");
  static final Key<String> EXPERIMENT =
      Key.of(
          "experiment",
          ValueTypes.choice("lab", "online"),
          "Makes the session an experiment, with consent, instructions and payment.");

  static final Key<Boolean> ASK_ID =
      Key.of(
              "ask_id",
              ValueTypes.yesOrNo(),
              "Whether joining asks for a student ID or email address, for grades. No other player"
                  + " sees it. In a lab experiment it asks for a participant ID, which a `study`"
                  + " needs to keep somebody from coming twice.")
          .otherwise("`no`; homework and online experiments always ask")
          .inForm("Ask for a student ID", List.of(Map.entry("no", "No"), Map.entry("yes", "Yes")));

  static final Key<String> NAMES =
      Key.of(
              "names",
              ValueTypes.choice("chosen", "generated"),
              "Whether players choose their nicknames, or are given ones such as Brisk Otter.")
          .byDefault("chosen")
          .inForm(
              "Nicknames",
              List.of(Map.entry("chosen", "Players choose"), Map.entry("generated", "Generated")));

  static final Key<Boolean> EXPLAIN =
      Key.of(
              "explain",
              ValueTypes.yesOrNo(),
              "Whether play stops before each new mechanism while the projector explains it. The"
                  + " host goes on. With no projector open it does not stop.")
          .byDefault("no");

  private SessionKeys() {}

  /** Every key that the top of a file can have. */
  public static List<Key<?>> all(Mechanisms mechanisms) {
    return Key.joined(List.of(topOnly(mechanisms), BlockKeys.all(mechanisms)));
  }

  /** The JSON Schema of a session file. */
  public static String schema(Mechanisms mechanisms) {
    return JsonSchema.of("A Whereabouts session file", all(mechanisms));
  }

  /** The keys for a whole session of any kind. */
  static List<Key<?>> general(Mechanisms mechanisms) {
    return List.of(
        TITLE,
        SEATS,
        SEED,
        BOTS,
        BlockKeys.blocks(mechanisms),
        LANGUAGE,
        ASK_ID,
        NAMES,
        EXPLAIN,
        HomeworkKeys.HOMEWORK,
        EXPERIMENT);
  }

  static List<Key<?>> topOnly(Mechanisms mechanisms) {
    return Key.joined(List.of(general(mechanisms), ExperimentKeys.all(mechanisms)));
  }
}
