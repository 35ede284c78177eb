package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Fee;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.tables.yaml.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows from an experiment's plan before anybody has come. */
public final class ExperimentDesign {
  /**
   * From Prolific's help centre, "General payment questions". It would take any other amount for
   * pounds or dollars.
   */
  public static final Set<String> PROLIFIC_CURRENCIES = Set.of("GBP", "USD");

  private static final long MOST_POINTS = 100;
  private static final long MOST_POINTS_UNDER_PAR = 200;

  private ExperimentDesign() {}

  /** The outcomes that a subject can have. */
  public static List<Outcome> outcomes() {
    return Stream.of(Outcome.values())
        .filter(
            outcome -> outcome != Outcome.OUTCOME_UNSPECIFIED && outcome != Outcome.UNRECOGNIZED)
        .toList();
  }

  /** An outcome as files and data spell it. */
  public static String word(Outcome outcome) {
    return outcome.name().substring("OUTCOME_".length()).toLowerCase(Locale.ROOT);
  }

  /** The outcomes that can happen under this design, with what each pays. */
  public static List<Fee> fees(Experiment experiment) {
    return outcomes().stream()
        .filter(
            outcome ->
                switch (outcome) {
                  case OUTCOME_FAILED_QUIZ -> experiment.getQuiz();
                  case OUTCOME_LOBBY_TIMEOUT -> experiment.hasLobbyMillis();
                  case OUTCOME_DROPPED_OUT -> experiment.getDropoutAfter() > 0;
                  default -> true;
                })
        .map(
            outcome ->
                Fee.newBuilder()
                    .setOutcome(outcome)
                    .setAmount(fee(experiment, outcome, true).toPlainString())
                    .setWithPoints(paysPoints(outcome))
                    .build())
        .toList();
  }

  /** Online anyone can open the link, so by default nothing is owed until they have agreed. */
  public static BigDecimal fee(Experiment experiment, Outcome outcome, boolean agreed) {
    Terms terms = experiment.getTerms();
    boolean showedUp = outcome != Outcome.OUTCOME_DECLINED && (agreed || !experiment.getOnline());
    return total(
        terms,
        new BigDecimal(
            experiment.getFeesOrDefault(word(outcome), showedUp ? terms.getShowUp() : "0")),
        BigDecimal.ZERO);
  }

  /** Whether points are paid on top of this outcome's fee. */
  public static boolean paysPoints(Outcome outcome) {
    return outcome == Outcome.OUTCOME_COMPLETED || outcome == Outcome.OUTCOME_STOPPED;
  }

  /** Whether a subject who plays these blocks has the belief of one round paid. */
  public static boolean paysBelief(List<Block> blocks) {
    return blocks.stream().anyMatch(block -> !block.getPractice() && !block.getBelief().isEmpty());
  }

  /** No money, with the currency's places. */
  public static String nothing(Terms terms) {
    return BigDecimal.valueOf(0, Money.places(terms.getCurrency())).toPlainString();
  }

  /** The most that a subject who completes the study can be paid. */
  public static BigDecimal most(Experiment experiment) {
    Terms terms = experiment.getTerms();
    BigDecimal feeAndLists =
        fee(experiment, Outcome.OUTCOME_COMPLETED, true)
            .add(
                new BigDecimal(
                    terms.getPriceListMost().isEmpty() ? "0" : terms.getPriceListMost()));
    return experiment.getTreatmentsList().stream()
        .map(Treatment::getBlocksList)
        .map(
            blocks ->
                total(
                    terms,
                    feeAndLists.add(
                        new BigDecimal(paysBelief(blocks) ? terms.getBeliefPrize() : "0")),
                    BigDecimal.valueOf(mostPoints(blocks, terms.getPaidRounds()))))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The most points that are paid, if so many rounds are drawn or, for 0, all count. */
  private static long mostPoints(List<Block> blocks, int paidRounds) {
    List<Block> rounds = new ArrayList<>();
    blocks.stream()
        .filter(block -> !block.getPractice())
        .forEach(block -> rounds.addAll(Collections.nCopies(block.getRounds(), block)));
    rounds.stream()
        .filter(block -> !block.getBelief().isEmpty())
        .min(Comparator.comparing(Block::getParPoints))
        .ifPresent(rounds::remove);
    return rounds.stream()
        .map(block -> block.getParPoints() ? MOST_POINTS_UNDER_PAR : MOST_POINTS)
        .sorted(Comparator.reverseOrder())
        .limit(paidRounds > 0 ? paidRounds : Long.MAX_VALUE)
        .mapToLong(Long::longValue)
        .sum();
  }

  /** The people in each of a block's groups. */
  public static int peoplePerGroup(Block block, int matchingGroup) {
    return block.getGroupSize() == 0 ? matchingGroup : block.getGroupSize() - block.getGroupBots();
  }

  /** The members of each of a block's groups, bots included. */
  public static int groupSize(Block block, int matchingGroup) {
    return peoplePerGroup(block, matchingGroup) + block.getGroupBots();
  }

  /**
   * The orders in which a treatment's blocks are played, as indices. Counterbalanced, the paid
   * blocks follow a Williams square: each comes equally often in each place, and after each other
   * one.
   */
  public static List<List<Integer>> orders(Experiment experiment, Treatment treatment) {
    List<Integer> all = IntStream.range(0, treatment.getBlocksCount()).boxed().toList();
    List<Integer> paid =
        all.stream().filter(index -> !treatment.getBlocks(index).getPractice()).toList();
    int count = paid.size();
    Set<List<Integer>> orders = new LinkedHashSet<>();
    for (int row = 0;
        experiment.getCounterbalanced() && row < (count % 2 == 0 ? count : 2 * count);
        row++) {
      List<Integer> order = new ArrayList<>(all);
      for (int place = 0; place < count; place++) {
        int step = row < count ? place : count - 1 - place;
        order.set(
            paid.get(place),
            paid.get(Math.floorMod(row + (step % 2 == 1 ? (step + 1) / 2 : -step / 2), count)));
      }
      orders.add(order);
    }
    return orders.isEmpty() ? List.of(all) : List.copyOf(orders);
  }

  /** The subjects that it takes to run every treatment in every order once. */
  public static int fullCycle(Experiment experiment) {
    return experiment.getTreatmentsList().stream()
        .mapToInt(treatment -> treatment.getMatchingGroup() * orders(experiment, treatment).size())
        .sum();
  }

  /**
   * The fee and the points' worth, capped, and then rounded once: half up, to the currency's
   * smallest unit.
   */
  public static BigDecimal total(Terms terms, BigDecimal fee, BigDecimal points) {
    BigDecimal total = fee.add(new BigDecimal(terms.getPerPoint()).multiply(points));
    return (terms.getCap().isEmpty() ? total : total.min(new BigDecimal(terms.getCap())))
        .setScale(Money.places(terms.getCurrency()), RoundingMode.HALF_UP);
  }
}
