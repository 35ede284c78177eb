package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListKind;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Money;
import io.whereabouts.tables.yaml.Section;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads an experiment's paid beliefs and price lists, once its payment has been read. */
final class TaskReader {
  /** The chances in the bag of known contents. They are closer where most people switch. */
  private static final List<Integer> KNOWN_CHANCES =
      List.of(10, 20, 30, 40, 45, 50, 55, 60, 70, 80, 90);

  private static final long ONLINE_MILLIS = 300_000;

  private final Money money;

  private TaskReader(Money money) {
    this.money = money;
  }

  static void read(Section top, Experiment.Builder experiment) {
    if (!top.has(TaskKeys.PRICE_LISTS)) {
      Stream.of(TaskKeys.PRICE_LIST_ORDER, TaskKeys.SECONDS_PER_LIST)
          .filter(top::has)
          .forEach(key -> top.fault(key, key.name() + " goes with price_lists."));
    } else if (!top.has(PaymentKeys.PAYMENT)) {
      top.fault(TaskKeys.PRICE_LISTS, "Price lists are paid, so add payment with its currency.");
    }
    Section payment = top.get(PaymentKeys.PAYMENT);
    // Without the currency, no amount can be judged.
    if (payment.find(PaymentKeys.CURRENCY).isEmpty()) {
      return;
    }
    TaskReader reader =
        new TaskReader(new Money(experiment.getTerms().getCurrency(), top.writesPoints()));
    reader
        .prize(payment, TaskKeys.BELIEF_PRIZE)
        .ifPresent(experiment.getTermsBuilder()::setBeliefPrize);
    if (top.has(TaskKeys.PRICE_LISTS)) {
      reader.readLists(top, experiment);
    }
  }

  /** Checks sound treatments, given the keys of each one's blocks. */
  static void checkBeliefs(Section top, List<List<Section>> blocks, Experiment.Builder experiment) {
    boolean paid = false;
    for (int index = 0; index < blocks.size(); index++) {
      paid |= checkTreatment(blocks.get(index), experiment.getTreatments(index), experiment);
    }
    if (!paid && !experiment.getTerms().getBeliefPrize().isEmpty()) {
      top.get(PaymentKeys.PAYMENT)
          .fault(
              TaskKeys.BELIEF_PRIZE,
              "No paid round asks for a belief. Add belief: honesty or belief: position, or remove"
                  + " belief_prize.");
    }
  }

  /** Returns whether the treatment pays a belief. */
  private static boolean checkTreatment(
      List<Section> keys, Treatment treatment, Experiment.Builder experiment) {
    int rounds =
        treatment.getBlocksList().stream()
            .filter(block -> !block.getPractice())
            .mapToInt(Block::getRounds)
            .sum();
    int needed = Math.max(1, experiment.getTerms().getPaidRounds()) + 1;
    boolean paid = ExperimentDesign.paysBelief(treatment.getBlocksList());
    for (int index = 0; index < keys.size(); index++) {
      Block block = treatment.getBlocks(index);
      if (block.getBelief().isEmpty()) {
        continue;
      }
      String fault = "";
      if (experiment.getTerms().getBeliefPrize().isEmpty()) {
        fault = "A belief is paid, so add belief_prize under payment, as in belief_prize: 2.";
      } else if (!paid) {
        fault = "Only practice asks for a belief. Ask for it in a paid block too.";
      } else if (ExperimentDesign.peoplePerGroup(block, treatment.getMatchingGroup())
              + block.getGroupBots()
          < 2) {
        fault = "A belief is about the others in a group, so group_size must be at least 2.";
      } else if (rounds < needed) {
        fault =
            "The round whose belief is paid does not pay its points, so this needs at least %d paid rounds, and there are %d."
                .formatted(needed, rounds);
      }
      if (!fault.isEmpty()) {
        keys.get(index).fault(TaskKeys.BELIEF, fault);
      }
    }
    return paid;
  }

  private void readLists(Section top, Experiment.Builder experiment) {
    for (Section keys : top.entries(TaskKeys.PRICE_LISTS)) {
      PriceList.Builder list =
          experiment.addPriceListsBuilder().setNumber(experiment.getPriceListsCount());
      if (!keys.has(TaskKeys.TYPE)) {
        keys.fault(TaskKeys.TYPE, "Each price list needs type: risk or type: ambiguity.");
      }
      keys.find(TaskKeys.TYPE)
          .ifPresent(
              type -> {
                boolean risk = type.equals("risk");
                (risk ? Stream.of(TaskKeys.PRIZE) : TaskKeys.RISK_AMOUNTS.stream())
                    .filter(keys::has)
                    .forEach(
                        key ->
                            keys.fault(
                                key, "A list of type " + type + " has no " + key.name() + "."));
                if (risk) {
                  readRisk(keys, list);
                } else {
                  readAmbiguity(keys, list);
                }
              });
    }
    experiment.setShuffledPriceLists(top.get(TaskKeys.PRICE_LIST_ORDER).equals("random"));
    top.find(TaskKeys.SECONDS_PER_LIST)
        .orElse(experiment.getOnline() ? OptionalLong.of(ONLINE_MILLIS) : OptionalLong.empty())
        .ifPresent(experiment::setPriceListMillis);
    experiment.getPriceListsList().stream()
        .flatMap(list -> list.getRowsList().stream())
        .map(row -> row.getB().getHigh())
        .max(Comparator.comparing(BigDecimal::new))
        .ifPresent(experiment.getTermsBuilder()::setPriceListMost);
  }

  private void readRisk(Section keys, PriceList.Builder list) {
    long given = TaskKeys.RISK_AMOUNTS.stream().filter(keys::has).count();
    if (given < TaskKeys.RISK_AMOUNTS.size() && (given > 0 || Money.places(money.currency()) < 2)) {
      keys.fault(
          TaskKeys.TYPE,
          "Give all of safe_high, safe_low, risky_high and risky_low"
              + (Money.places(money.currency()) < 2
                  ? ", since the standard amounts cannot be paid in " + money.currency() + "."
                  : ", or none of them for the standard amounts."));
      return;
    }
    List<String> amounts =
        TaskKeys.RISK_AMOUNTS.stream()
            .map(
                key ->
                    given > 0
                        ? keys.parse(key, money::payable)
                        : Optional.of(money.payable(key.name(), key.fallback())))
            .flatMap(Optional::stream)
            .toList();
    if (amounts.size() < TaskKeys.RISK_AMOUNTS.size()) {
      return;
    }
    Gamble safe = Gamble.newBuilder().setHigh(amounts.get(0)).setLow(amounts.get(1)).build();
    Gamble risky = Gamble.newBuilder().setHigh(amounts.get(2)).setLow(amounts.get(3)).build();
    if (!isBelow(risky.getLow(), safe.getLow())
        || isBelow(safe.getHigh(), safe.getLow())
        || !isBelow(safe.getHigh(), risky.getHigh())) {
      keys.fault(
          TaskKeys.SAFE_HIGH,
          "The amounts must rise: risky_low < safe_low ≤ safe_high < risky_high. Otherwise there"
              + " is no row at which to switch.");
    }
    list.setKind(PriceListKind.PRICE_LIST_KIND_RISK);
    for (int chance = 10; chance <= 100; chance += 10) {
      list.addRowsBuilder()
          .setA(safe.toBuilder().setChance(chance))
          .setB(risky.toBuilder().setChance(chance));
    }
  }

  private void readAmbiguity(Section keys, PriceList.Builder list) {
    if (!keys.has(TaskKeys.PRIZE)) {
      keys.fault(TaskKeys.TYPE, "A list of type ambiguity needs a prize, as in prize: 3.");
    }
    list.setKind(PriceListKind.PRICE_LIST_KIND_AMBIGUITY);
    prize(keys, TaskKeys.PRIZE)
        .map(prize -> Gamble.newBuilder().setHigh(prize).setLow(money.payable("", "0")).build())
        .ifPresent(
            bet ->
                KNOWN_CHANCES.forEach(
                    chance ->
                        list.addRowsBuilder().setA(bet).setB(bet.toBuilder().setChance(chance))));
  }

  private Optional<String> prize(Section keys, Key<String> key) {
    Optional<String> prize = keys.parse(key, money::payable);
    if (prize.filter(amount -> !isBelow("0", amount)).isPresent()) {
      keys.fault(key, key.name() + " must be above 0, or there is nothing to win.");
    }
    return prize;
  }

  private static boolean isBelow(String amount, String other) {
    return new BigDecimal(amount).compareTo(new BigDecimal(other)) < 0;
  }
}
