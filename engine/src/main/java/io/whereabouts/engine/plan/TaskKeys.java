package io.whereabouts.engine.plan;

import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;
import java.util.OptionalLong;

/** The keys of an experiment's paid beliefs and price lists. */
final class TaskKeys {
  private static final int MAX_LISTS = 6;

  static final Key<String> BELIEF =
      Key.of(
              "belief",
              ValueTypes.choice("none", "honesty", "position")
                  .map(word -> word.equals("none") ? "" : word),
              "In an experiment: a report comes with a [paid belief](tasks.md#beliefs) about how"
                  + " many of the others' reports are honest, or about their mean position.")
          .byDefault("none");
  static final Key<String> BELIEF_PRIZE =
      Key.of(
              "belief_prize",
              ValueTypes.money(),
              "What the [belief](tasks.md#beliefs) of one drawn round can win, in place of that"
                  + " round's points.")
          .otherwise("must be given with `belief`");

  static final Key<String> TYPE =
      Key.of("type", ValueTypes.choice("risk", "ambiguity"), "What the list measures.")
          .otherwise("must be given");
  static final Key<String> SAFE_HIGH =
      Key.of("safe_high", ValueTypes.money(), "For `risk`: the high amount of option A.")
          .byDefault("2.00");
  static final Key<String> SAFE_LOW =
      Key.of("safe_low", ValueTypes.money(), "For `risk`: the low amount of option A.")
          .byDefault("1.60");
  static final Key<String> RISKY_HIGH =
      Key.of("risky_high", ValueTypes.money(), "For `risk`: the high amount of option B.")
          .byDefault("3.85");
  static final Key<String> RISKY_LOW =
      Key.of("risky_low", ValueTypes.money(), "For `risk`: the low amount of option B.")
          .byDefault("0.10");
  static final Key<String> PRIZE =
      Key.of("prize", ValueTypes.money(), "For `ambiguity`: what a ball of the chosen colour wins.")
          .otherwise("must be given");

  static final List<Key<String>> RISK_AMOUNTS = List.of(SAFE_HIGH, SAFE_LOW, RISKY_HIGH, RISKY_LOW);

  static final Key<Entries> PRICE_LISTS =
      Key.of(
          "price_lists",
          ValueTypes.list(
              MAX_LISTS,
              "- {type: ambiguity, prize: 3}",
              List.of(TYPE, SAFE_HIGH, SAFE_LOW, RISKY_HIGH, RISKY_LOW, PRIZE)),
          "[Price lists](tasks.md#price-lists) after the last round, each with the [keys for a"
              + " price list](#keys-for-a-price-list). One row of them all is drawn and paid.");
  static final Key<String> PRICE_LIST_ORDER =
      Key.of(
              "price_list_order",
              ValueTypes.choice("fixed", "random"),
              "`random` draws the order of the price lists for each subject.")
          .byDefault("fixed");
  static final Key<OptionalLong> SECONDS_PER_LIST =
      Key.of(
              "seconds_per_list",
              ValueTypes.duration("1", Limits.SECONDS),
              "The time to read and answer each price list.")
          .otherwise("online `300`, in a lab `none`");

  private TaskKeys() {}
}
