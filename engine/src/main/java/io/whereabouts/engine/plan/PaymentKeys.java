package io.whereabouts.engine.plan;

import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;

/** The keys of an experiment's payment and completion codes. */
final class PaymentKeys {
  /** A key for each outcome. */
  static final List<Key<?>> FEE_BY_OUTCOME =
      byOutcome(ValueTypes.money(), "The fee for this outcome, in place of `show_up`.");

  static final List<Key<?>> CODE_BY_OUTCOME =
      byOutcome(ValueTypes.name(), "The code for this outcome.");

  static final Key<String> CURRENCY =
      Key.of("currency", ValueTypes.currency(), "The currency of every amount.")
          .otherwise("must be given");
  static final Key<String> SHOW_UP =
      Key.of("show_up", ValueTypes.money(), "The fee for taking part.").byDefault("0");
  static final Key<String> PER_POINT =
      Key.of("per_point", ValueTypes.money(), "What each point earns, on top of the fee.")
          .otherwise("must be given");
  static final Key<String> CAP =
      Key.of("cap", ValueTypes.money(), "The most that a subject is paid, fee included.");
  static final Key<Integer> ROUNDS =
      Key.of(
              "rounds",
              ValueTypes.countOr(Limits.ROUNDS, "all"),
              "How many rounds are drawn at random to be paid.")
          .byDefault("all");
  static final Key<Section> FEES =
      Key.of(
          "fees",
          ValueTypes.section(FEE_BY_OUTCOME).describedAs("an amount for each outcome"),
          "Fees in place of `show_up`, by [outcome](experiments.md#payment), such as `{failed_quiz:"
              + " 1}`.");

  static final Key<Section> PAYMENT =
      Key.of(
              "payment",
              ValueTypes.section(
                  List.of(CURRENCY, SHOW_UP, PER_POINT, CAP, ROUNDS, TaskKeys.BELIEF_PRIZE, FEES)),
              "What subjects are paid, in the [keys for payment](#keys-for-payment).")
          .otherwise("nothing is paid");
  static final Key<Section> COMPLETION_CODES =
      Key.of(
              "completion_codes",
              ValueTypes.section(CODE_BY_OUTCOME).describedAs("a code for each outcome"),
              "Online, the code that a subject takes back to the recruiting site, by"
                  + " [outcome](experiments.md#payment), such as `{completed: C1A2B3}`.")
          .otherwise("random codes");

  private PaymentKeys() {}

  private static List<Key<?>> byOutcome(ValueType<String> type, String meaning) {
    return ExperimentDesign.outcomes().stream()
        .<Key<?>>map(outcome -> Key.of(ExperimentDesign.word(outcome), type, meaning))
        .toList();
  }
}
