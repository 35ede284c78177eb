package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.street.Exact;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;

/** Reads an experiment's payment and completion codes. */
final class PaymentReader {
  private static final List<String> KEYS =
      List.of("currency", "show_up", "per_point", "cap", "rounds", "fees");
  private static final List<String> OUTCOMES =
      ExperimentDesign.outcomes().stream().map(ExperimentDesign::word).toList();

  private PaymentReader() {}

  static void read(Keys top, Experiment.Builder experiment) {
    Keys keys = top.under("payment", KEYS);
    Optional<String> given = keys.get("currency", Money::currency);
    String currency = given.orElse("GBP");
    if (top.node("payment").filter(MappingNode.class::isInstance).isPresent()) {
      Stream.of("currency", "per_point")
          .filter(key -> !keys.has(key))
          .forEach(
              key ->
                  top.fault(
                      "payment",
                      "payment needs "
                          + key
                          + ", as in {currency: EUR, show_up: 5, per_point: 0.01}."));
    }
    Money money = new Money(currency, top.writesPoints());
    // Without the currency, no amount can be judged.
    BiFunction<String, String, String> payable =
        given.isPresent() ? money::payable : (key, value) -> "0";
    BiFunction<String, String, Exact> rate =
        given.isPresent() ? money::amount : (key, value) -> Exact.ZERO;
    Terms.Builder terms =
        experiment
            .getTermsBuilder()
            .setCurrency(currency)
            .setShowUp(keys.get("show_up", payable).orElse(money.payable("", "0")))
            .setPerPoint(
                keys.number("per_point", money.largestRate(), rate).orElse(Exact.ZERO).toString())
            .setCap(keys.get("cap", payable).orElse(""))
            .setPaidRounds(
                keys.get(
                        "rounds",
                        (key, value) ->
                            Values.isWord(value, "all")
                                ? 0
                                : Values.count(key, value, Limits.ROUNDS, ", or all"))
                    .orElse(0));
    Keys fees = keys.under("fees", OUTCOMES);
    Keys codes = top.under("completion_codes", OUTCOMES);
    for (String outcome : OUTCOMES) {
      fees.get(outcome, payable).ifPresent(fee -> experiment.putFees(outcome, fee));
      codes
          .get(outcome, PaymentReader::code)
          .ifPresent(code -> experiment.putCompletionCodes(outcome, code));
    }
    if (!terms.getCap().isEmpty()
        && Stream.concat(Stream.of(terms.getShowUp()), experiment.getFeesMap().values().stream())
            .anyMatch(fee -> new BigDecimal(fee).compareTo(new BigDecimal(terms.getCap())) > 0)) {
      keys.fault("cap", "cap is below a fee. It limits the whole payment, fee included.");
    }
    for (Treatment treatment : experiment.getTreatmentsList()) {
      int paid =
          treatment.getBlocksList().stream()
              .filter(block -> !block.getPractice())
              .mapToInt(Block::getRounds)
              .sum();
      if (terms.getPaidRounds() > paid) {
        keys.fault(
            "rounds",
            "rounds ("
                + terms.getPaidRounds()
                + ") is more than the "
                + paid
                + " that are played for pay.");
      }
    }
  }

  private static String code(String outcome, String value) {
    if (value.matches("null|none|random")) {
      throw Values.refusal(
          outcome, value, "would be the code itself. Leave it out for a random one.");
    }
    return Values.name(outcome, value);
  }

  static Optional<Problem> prolificWarning(Keys top, Experiment.Builder experiment) {
    String currency = experiment.getTerms().getCurrency();
    return !experiment.getOnline() || ExperimentDesign.PROLIFIC_CURRENCIES.contains(currency)
        ? Optional.empty()
        : Optional.of(
            top.about(
                "payment",
                "Prolific pays only in GBP and USD, so no Prolific bonus list will be written for a"
                    + " payment in "
                    + currency
                    + ". If you recruit there, use the currency of your Prolific workspace."));
  }
}
