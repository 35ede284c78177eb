package io.whereabouts.tournament.file;

import io.whereabouts.engine.plan.BlockKeys;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.SessionKeys;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.JsonSchema;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;
import java.util.OptionalLong;

/** The keys of a tournament file. */
final class TournamentKeys {
  static final int MAX_GROUP = 50;
  private static final int MAX_MATCHES = 100_000;
  private static final int MAX_ENTRANTS = 50;

  static final Key<String> NAME =
      Key.of("name", ValueTypes.name(), "What the standings call the entrant.")
          .otherwise("must be given");
  static final Key<String> COMMAND =
      Key.of(
          "command",
          ValueTypes.text(TextKind.PATH),
          "A program on this machine, which the shell starts in the tournament file's folder.");
  static final Key<Boolean> REMOTE =
      Key.of(
              "remote",
              ValueTypes.yesOrNo(),
              "Whether the entrant's program connects from a machine of its own.")
          .byDefault("no");
  static final Key<String> JAR =
      Key.of(
          "jar",
          ValueTypes.text(TextKind.PATH).describedAs("a file"),
          "A jar with one [strategy](strategies.md#writing-one).");

  /** One entry of entrants, so that a fault can be placed at it. */
  static final Key<String> ENTRANT =
      Key.of(
          "entrant", ValueType.scalar("an entrant", JsonSchema.SCALAR, (key, value) -> value), "");

  static final Key<String> TITLE = SessionKeys.TITLE.byDefault("Tournament");
  static final Key<Integer> MATCHES =
      Key.of(
              "matches",
              ValueTypes.count(MAX_MATCHES).describedAs("2 to 100,000"),
              "How many matches each entrant plays under each mechanism. Below 30 the confidence"
                  + " intervals are rough. Under `field: entrants` it is rounded up to a multiple"
                  + " of `group_size`.")
          .byDefault("100");
  static final Key<Entries> ENTRANTS =
      Key.of(
              "entrants",
              ValueTypes.list(
                  MAX_ENTRANTS,
                  "[truthful, mine.jar, {name: ours, command: python3 bot.py}]",
                  List.of(
                      NAME,
                      COMMAND,
                      REMOTE,
                      JAR,
                      ModelKeys.MODEL,
                      ModelKeys.ENDPOINT,
                      ModelKeys.MAX_CALLS,
                      ModelKeys.FLAGS,
                      ModelKeys.REPLAY),
                  mapping -> JsonSchema.anyOf(mapping, JsonSchema.SCALAR)),
              "Who plays. Each is a built-in [strategy](strategies.md), a jar's file, or the [keys"
                  + " for an entrant](#keys-for-an-entrant).")
          .otherwise("the 14 built-in strategies from `truthful` to `exp3`");
  static final Key<Entries> FIELD =
      Key.of(
              "field",
              ValueTypes.list(
                      MAX_ENTRANTS, "[truthful, hedge]", List.of(), unused -> JsonSchema.SCALAR)
                  .describedAs("`entrants`, or a list of up to " + MAX_ENTRANTS + " strategies"),
              "[Whom the ranked matches are against](tournaments.md#the-field): one another, or"
                  + " opponents drawn from a list of built-in [strategies](strategies.md).")
          .otherwise("the entrants that are built-in strategies, or else `truthful`");
  static final Key<Boolean> HEAD_TO_HEAD =
      Key.of(
              "head_to_head",
              ValueTypes.yesOrNo(),
              "Whether unranked matches follow, for the report's head-to-head table. They change no"
                  + " rank, and take as long again or more.")
          .byDefault("yes");
  static final Key<Boolean> OVERALL =
      Key.of(
              "overall",
              ValueTypes.yesOrNo(),
              "Whether there is one more table, which ranks by the mean loss over all the"
                  + " mechanisms.")
          .byDefault("no");
  static final Key<Integer> GROUP_SIZE =
      Key.of(
              BlockKeys.GROUP_SIZE.name(),
              BlockKeys.GROUP_SIZE.type().describedAs("2 to " + MAX_GROUP),
              "Players in a match.")
          .byDefault(BlockKeys.GROUP_SIZE.fallback());
  static final Key<OptionalLong> SECONDS_PER_ROUND = BlockKeys.SECONDS_PER_ROUND.byDefault("5");
  static final Key<OptionalLong> SECONDS_TO_CONNECT =
      Key.of(
              "seconds_to_connect",
              ValueTypes.duration("0", Limits.SECONDS),
              "How long the start waits for programs to connect. `none` waits for ever. If [nobody"
                  + " has come](tournaments.md#the-start) by then, nothing is played.")
          .otherwise("`30`, or `600` with remote entrants or a model");

  private TournamentKeys() {}

  static Key<Entries> mechanisms(Mechanisms mechanisms) {
    return Key.of(
            "mechanisms",
            ValueTypes.list(
                Limits.BLOCKS,
                "[equispaced-median, midpoint-mean]",
                List.of(),
                unused -> JsonSchema.words(mechanisms.names())),
            "The [mechanisms](rules.md) to play under. Each gets its own standings.")
        .otherwise("`[" + BlockKeys.mechanism(mechanisms).fallback() + "]`");
  }

  static List<Key<?>> all(Mechanisms mechanisms) {
    return Key.joined(
        List.of(
            List.of(
                TITLE,
                SessionKeys.SEED,
                mechanisms(mechanisms),
                MATCHES,
                ENTRANTS,
                FIELD,
                HEAD_TO_HEAD,
                OVERALL,
                BlockKeys.LENGTH,
                BlockKeys.DELTA,
                GROUP_SIZE,
                BlockKeys.ROUNDS,
                BlockKeys.PAYOFF,
                BlockKeys.CENTRES,
                BlockKeys.WIDTHS,
                BlockKeys.LOCATIONS,
                BlockKeys.STEP,
                BlockKeys.DRIFT,
                BlockKeys.INFORMATION,
                SECONDS_PER_ROUND,
                SECONDS_TO_CONNECT),
            List.copyOf(BlockKeys.parameters(mechanisms))));
  }
}
