package io.whereabouts.engine.plan;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.ValueTypes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys of a block of rounds. They can also stand in a treatment or at the top of the file. */
public final class BlockKeys {
  public static final Key<Integer> ROUNDS =
      Key.of("rounds", ValueTypes.count(Limits.ROUNDS), "How many rounds are played.")
          .byDefault("10")
          .inForm("Rounds");
  public static final Key<BigDecimal> LENGTH =
      Key.of(
              "length",
              ValueTypes.decimal().describedAs("above 0, up to 1,000,000"),
              "The street runs from 0 to this.")
          .byDefault("100")
          .inForm("Length of the street");
  public static final Key<BigDecimal> DELTA =
      Key.of(
              "delta",
              ValueTypes.decimal().describedAs("0 to `length`"),
              "No interval is wider than this. The rules call it δ.")
          .otherwise("a tenth of the street")
          .inForm("Widest interval, δ");
  public static final Key<Integer> GROUP_SIZE =
      Key.of(
              "group_size",
              ValueTypes.countOr(Limits.SEATS, "all"),
              "Players who share one facility, or `all`.")
          .byDefault("5")
          .inForm("Group size");
  static final Key<Matching> MATCHING =
      Key.of(
              "matching",
              ValueTypes.choice("fixed", "random", "partner", "stranger", "perfect-stranger")
                  .map(Matching::named),
              "Who plays with whom. `fixed` (or `partner`) keeps the groups, and `random` (or"
                  + " `stranger`) draws them afresh each round. In an experiment,"
                  + " `perfect-stranger` lets no two people meet twice.")
          .byDefault("fixed")
          .inForm(
              "Groups",
              List.of(
                  Map.entry("fixed", "Stay together"), Map.entry("random", "Change every round")));
  static final Key<String> FILL_WITH =
      Key.of(
              "fill_with",
              BotList.STRATEGY_OR_NONE,
              "Bots can fill a group that is short of players. They play this"
                  + " [strategy](strategies.md).")
          .byDefault("none")
          .inForm(
              "Short groups",
              Stream.concat(
                      Stream.of(Map.entry("none", "Play short")),
                      Strategies.builtIn().names().stream()
                          .map(name -> Map.entry(name, "Fill with " + name + " bots")))
                  .toList());
  public static final Key<OptionalLong> SECONDS_PER_ROUND =
      Key.of(
              "seconds_per_round",
              ValueTypes.duration("0.01", Limits.SECONDS),
              "Time to report, or `none`. The round closes early when everyone has reported.")
          .byDefault("45")
          .inForm("Seconds to report");
  static final Key<OptionalLong> SECONDS_PER_REVEAL =
      Key.of(
              "seconds_per_reveal",
              ValueTypes.duration("0", Limits.SECONDS),
              "Time to look at the result, or `none`. It ends early when everyone is ready.")
          .byDefault("10")
          .inForm("Seconds for the result");
  public static final Key<String> PAYOFF =
      Key.of(
              "payoff",
              ValueTypes.choice("regret", "cost", "max_regret"),
              "What counts as a player's loss. `cost` is their distance to the facility, `regret`"
                  + " is how much nearer their best report would have brought it, and `max_regret`"
                  + " is the greatest regret over their known interval.")
          .byDefault("regret")
          .inForm(
              "Points are lost for",
              List.of(
                  Map.entry("regret", "Regret"),
                  Map.entry("cost", "Distance"),
                  Map.entry("max_regret", "Max regret")));
  static final Key<String> POINTS =
      Key.of(
              "points",
              ValueTypes.choice("absolute", "par"),
              "What a round's points are counted from. Under `absolute` they are max(0, 100 −"
                  + " penalty × loss). Under `par` they are min(200, max(0, 100 + penalty × (par −"
                  + " loss))), where par is the loss of the honest report: honesty always pays 100,"
                  + " a good lie more and a bad one less.")
          .byDefault("absolute")
          .inForm(
              "Points",
              List.of(
                  Map.entry("absolute", "100, less the loss"),
                  Map.entry("par", "Against honesty, which pays 100")));

  static final Key<Integer> PUZZLES =
      Key.of(
              "puzzles",
              ValueTypes.countOr(Limits.ROUNDS, "0"),
              "How many puzzles follow the block's rounds. Each player sees the others' reports,"
                  + " and gets 100 points for finding a lie that lowers their max regret, or for"
                  + " saying rightly that there is none. A block that sets `puzzles` and not"
                  + " `rounds` has only puzzles.")
          .byDefault("0");

  static final Key<BigDecimal> PENALTY =
      Key.of("penalty", ValueTypes.notNegative(), "Points lost for each unit of loss.")
          .otherwise("1000 / `length`; for `cost`, 200 / `length`");
  public static final Key<String> CENTRES =
      Key.of(
              "centres",
              ValueTypes.choice("uniform", "bell", "two-peaked"),
              "Where players' known intervals fall: anywhere alike, mostly near the middle, or"
                  + " mostly near the quarter points.")
          .byDefault("uniform");
  public static final Key<String> WIDTHS =
      Key.of(
              "widths",
              ValueTypes.choice("delta", "random"),
              "How wide a known interval is: always δ, or any width up to it.")
          .byDefault("delta");
  public static final Key<String> LOCATIONS =
      Key.of(
              "locations",
              ValueTypes.choice("uniform", "ends"),
              "Where the true location falls in its interval: anywhere alike, or at one of the two"
                  + " ends.")
          .byDefault("uniform");
  public static final Key<BigDecimal> STEP =
      Key.of(
              "step",
              ValueTypes.decimal(),
              "Known intervals and locations fall on multiples of this. Reports need not.")
          .otherwise("a round number that suits the street");
  public static final Key<BigDecimal> DRIFT =
      Key.of(
              "drift",
              ValueTypes.notNegative().describedAs("0, or `step` to `length`"),
              "A player's known interval [moves at most this far](rules.md#deals) from one round to"
                  + " the next, so that past rounds tell where the others are.")
          .otherwise("a fresh interval in each round");
  static final Key<Integer> BOTS_PER_GROUP =
      Key.of(
              "bots_per_group",
              ValueTypes.countOr(Limits.SEATED_BOTS, "0"),
              "In an experiment: how many of `group_size` are bots, which subjects are told of."
                  + " They play `fill_with`, or else `truthful`.")
          .byDefault("0");
  static final Key<String> REPORTS =
      Key.of("reports", ValueTypes.choice("interval", "point"), "What a player reports.")
          .byDefault("interval");
  public static final Key<String> INFORMATION =
      Key.of(
              "information",
              ValueTypes.choice("own", "intervals"),
              "What a player sees before reporting: their own known interval, or also those of the"
                  + " rest of their group, without names. In a group of more than "
                  + (Limits.INTERVALS_SHOWN + 1)
                  + " they see "
                  + Limits.INTERVALS_SHOWN
                  + ", evenly spaced from the leftmost to the rightmost.")
          .byDefault("own");
  static final Key<Feedback> FEEDBACK =
      Key.of(
              "feedback",
              ValueTypes.choice("everything", "reports", "own").map(Feedback::named),
              "In an experiment: what a subject sees after a round. `reports` hides the others'"
                  + " locations, and `own` their reports too.")
          .byDefault("everything");
  static final Key<Boolean> WHAT_IF =
      Key.of(
              "what_if",
              ValueTypes.yesOrNo(),
              "Whether players can try other reports after a round.")
          .otherwise("`yes`, unless `feedback` is `own`");
  static final Key<Boolean> ADVICE =
      Key.of(
              "advice",
              ValueTypes.yesOrNo(),
              "Whether players are told that honesty is best. You are warned where that is not"
                  + " true.")
          .byDefault("no");
  static final Key<String> WORDING =
      Key.of(
              "wording",
              ValueTypes.choice("neutral", "school"),
              "`school` tells the game as the siting of a school.")
          .byDefault("neutral");
  static final Key<String> DESCRIPTION =
      Key.of(
              "description",
              ValueTypes.choice("standard", "menu"),
              "In an experiment: how the mechanism is described. As a"
                  + " [`menu`](instructions.md#the-menu), the others' reports leave a range open,"
                  + " and yours picks the nearest place in it. That is refused where it is not"
                  + " true.")
          .byDefault("standard");
  static final Key<String> DISTRIBUTION =
      Key.of(
              "distribution",
              ValueTypes.choice("disclosed", "undisclosed"),
              "In an experiment: whether the instructions say how the true location is drawn inside"
                  + " its interval.")
          .otherwise("`disclosed`, unless the deals come from a table");
  static final Key<Boolean> GUESS =
      Key.of(
              "guess",
              ValueTypes.yesOrNo(),
              "In an experiment: whether a report comes with an unpaid guess at where the facility"
                  + " will be.")
          .byDefault("no");
  static final Key<Boolean> PRACTICE =
      Key.of(
              "practice",
              ValueTypes.yesOrNo(),
              "Whether the block's points are left out of totals and pay.")
          .byDefault("no");

  private BlockKeys() {}

  /** The key that names one of these mechanisms. */
  public static Key<String> mechanism(Mechanisms mechanisms) {
    return Key.of(
            "mechanism",
            ValueTypes.choice(mechanisms.names()).describedAs("a [mechanism](rules.md)"),
            "The rule that places the facility from the reports.")
        .byDefault("equispaced-median")
        .inForm("Mechanism");
  }

  /** A key for each number that one of these mechanisms takes. */
  public static List<Key<BigDecimal>> parameters(Mechanisms mechanisms) {
    return mechanisms.parameterNames().stream().map(name -> parameter(name, mechanisms)).toList();
  }

  static List<Key<?>> all(Mechanisms mechanisms) {
    return Key.joined(
        List.of(
            List.of(
                ROUNDS,
                mechanism(mechanisms),
                LENGTH,
                DELTA,
                GROUP_SIZE,
                MATCHING,
                FILL_WITH,
                SECONDS_PER_ROUND,
                SECONDS_PER_REVEAL,
                PAYOFF,
                POINTS,
                PENALTY,
                CENTRES,
                WIDTHS,
                LOCATIONS,
                STEP,
                DRIFT,
                BOTS_PER_GROUP,
                REPORTS,
                INFORMATION,
                FEEDBACK,
                WHAT_IF,
                ADVICE,
                WORDING,
                DESCRIPTION,
                DISTRIBUTION,
                GUESS,
                TaskKeys.BELIEF,
                PRACTICE,
                PUZZLES),
            List.copyOf(parameters(mechanisms))));
  }

  /** The key that lists blocks. */
  static Key<Entries> blocks(Mechanisms mechanisms) {
    return Key.of(
            "blocks",
            ValueTypes.list(Limits.BLOCKS, "- mechanism: midpoint-mean", all(mechanisms)),
            "Runs of rounds, played in turn. Each can set the [keys for a"
                + " block](#keys-for-a-block).")
        .otherwise("one block");
  }

  private static Key<BigDecimal> parameter(String name, Mechanisms mechanisms) {
    String meaning =
        mechanisms.all().stream()
            .flatMap(
                mechanism ->
                    mechanism.parameters().stream()
                        .filter(parameter -> parameter.name().equals(name))
                        .map(
                            parameter ->
                                "For `" + mechanism.name() + "`: " + parameter.description()))
            .collect(Collectors.joining(" "));
    // A plugin can be older than a key that has its parameter's name.
    return Key.of(name, ValueTypes.decimal(), meaning)
        .otherwise("the mechanism's own")
        .overriding();
  }
}
