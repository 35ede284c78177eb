package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Money;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads an experiment's payment and completion codes. */
final class PaymentReader {
  private PaymentReader() {}

  static void read(Section top, Experiment.Builder experiment) {
    Section keys = top.get(PaymentKeys.PAYMENT);
    Optional<String> given = keys.find(PaymentKeys.CURRENCY);
    String currency = given.orElse("GBP");
    for (Key<?> needed : List.of(PaymentKeys.CURRENCY, PaymentKeys.PER_POINT)) {
      if (top.hasNested(PaymentKeys.PAYMENT) && !keys.has(needed)) {
        top.fault(
            PaymentKeys.PAYMENT,
            "payment needs "
                + needed.name()
                + ", as in {currency: EUR, show_up: 5, per_point: 0.01}.");
      }
    }
    Money money = new Money(currency, top.writesPoints());
    // Without the currency, no amount can be judged.
    BiFunction<String, String, String> payable =
        given.isPresent() ? money::payable : (key, value) -> "0";
    BiFunction<String, String, BigDecimal> rate =
        given.isPresent() ? money::amount : (key, value) -> BigDecimal.ZERO;
    Terms.Builder terms =
        experiment
            .getTermsBuilder()
            .setCurrency(currency)
            .setShowUp(
                keys.parse(PaymentKeys.SHOW_UP, payable)
                    .orElse(money.payable("", PaymentKeys.SHOW_UP.fallback())))
            .setPerPoint(
                keys.parse(PaymentKeys.PER_POINT, money.largestRate(), rate)
                    .map(Exact::of)
                    .orElse(Exact.ZERO)
                    .toString())
            .setCap(keys.parse(PaymentKeys.CAP, payable).orElse(""))
            .setPaidRounds(keys.get(PaymentKeys.ROUNDS));
    Section fees = keys.get(PaymentKeys.FEES);
    Section codes = top.get(PaymentKeys.COMPLETION_CODES);
    for (Key<?> outcome : PaymentKeys.FEE_BY_OUTCOME) {
      fees.parse(outcome, payable).ifPresent(fee -> experiment.putFees(outcome.name(), fee));
    }
    for (Key<?> outcome : PaymentKeys.CODE_BY_OUTCOME) {
      codes
          .parse(outcome, PaymentReader::code)
          .ifPresent(code -> experiment.putCompletionCodes(outcome.name(), code));
    }
    if (!terms.getCap().isEmpty()
        && Stream.concat(Stream.of(terms.getShowUp()), experiment.getFeesMap().values().stream())
            .anyMatch(fee -> new BigDecimal(fee).compareTo(new BigDecimal(terms.getCap())) > 0)) {
      keys.fault(PaymentKeys.CAP, "cap is below a fee. It limits the whole payment, fee included.");
    }
    for (Treatment treatment : experiment.getTreatmentsList()) {
      int paid =
          treatment.getBlocksList().stream()
              .filter(block -> !block.getPractice())
              .mapToInt(Block::getRounds)
              .sum();
      if (terms.getPaidRounds() > paid) {
        keys.fault(
            PaymentKeys.ROUNDS,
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
}
