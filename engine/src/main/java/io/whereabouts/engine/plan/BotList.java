package io.whereabouts.engine.plan;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.JsonSchema;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A list of bots as people write it: {@code truthful:3,random:2}. */
public final class BotList {
  static final ValueType<String> STRATEGY =
      ValueType.scalar(
          "a [strategy](strategies.md)",
          JsonSchema.words(Strategies.builtIn().names()),
          (key, value) -> strategy(value));

  /** Empty for none. */
  static final ValueType<String> STRATEGY_OR_NONE =
      ValueType.scalar(
          "a strategy, or `none`",
          JsonSchema.words(
              Stream.concat(Stream.of("none"), Strategies.builtIn().names().stream()).toList()),
          (key, value) -> Values.isWord(value, "none") ? "" : strategy(value));

  private BotList() {}

  /**
   * The strategy of each bot in turn.
   *
   * @throws IllegalArgumentException with a message fit to show
   */
  public static List<String> parse(String text) {
    List<String> bots = new ArrayList<>();
    for (String entry : text.split("[,;]", -1)) {
      if (!entry.isBlank()) {
        String[] parts = entry.split("[:=]", 2);
        String strategy = strategy(parts[0].strip());
        int count =
            parts.length == 1
                ? 1
                : Values.count(strategy, parts[1].strip(), Limits.SEATED_BOTS, "");
        bots.addAll(Collections.nCopies(count, strategy));
      }
      if (bots.size() > Limits.SEATED_BOTS) {
        throw new IllegalArgumentException(
            "That is too many bots. The server plays up to " + Limits.SEATED_BOTS + ".");
      }
    }
    return bots;
  }

  /**
   * The built-in strategy that this name means.
   *
   * @throws IllegalArgumentException with a message fit to show
   */
  public static String strategy(String name) {
    List<String> names = Strategies.builtIn().names();
    return Spelling.match(name, names)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no strategy called "
                        + Spelling.quote(name)
                        + ". "
                        + Spelling.suggest(name, names)));
  }
}
