package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an experiment's design sets out to compare. */
public final class PlannedComparisons {
  /** A comparison in which no result could reach p < 0.05, and the seats with which one could. */
  public record Shortfall(String sentence, int seatsNeeded) {}

  /** The least two-sided p is 2/35 for 3 groups against 4, and 2/70 for 4 against 4. */
  private static final int GROUPS_FOR_SPLITS = 4;

  /** It is 2/32 for five pairs, and 2/64 for six. */
  private static final int PAIRS_FOR_SIGN_FLIPS = 6;

  private PlannedComparisons() {}

  /** Those of a session with so many seats. There are none if the number is open. */
  public static List<Shortfall> shortfalls(Experiment design, int seats) {
    List<Treatment> treatments = design.getTreatmentsList();
    int oneEach = treatments.stream().mapToInt(Treatment::getMatchingGroup).sum();
    int groups = seats / oneEach;
    // Where matching groups are of one size, the seats that are left give some treatments one more.
    int extra = seats % oneEach / treatments.get(0).getMatchingGroup();
    List<Shortfall> found = new ArrayList<>();
    if (seats == 0) {
      return found;
    }
    int first = groups + (extra > 0 ? 1 : 0);
    int second = groups + (extra > 1 ? 1 : 0);
    if (treatments.size() > 1 && second < GROUPS_FOR_SPLITS) {
      found.add(
          shortfall(
              "difference between treatments",
              "%d matching group%s against %d".formatted(first, first == 1 ? "" : "s", second),
              second == 0 ? 1 : 2 / splits(first, second),
              GROUPS_FOR_SPLITS * oneEach));
    }
    int sharing = treatmentsSharingTwoMechanisms(treatments);
    int pairs = sharing * groups + Math.min(sharing, extra);
    if (sharing > 0 && pairs < PAIRS_FOR_SIGN_FLIPS) {
      found.add(
          shortfall(
              "difference between mechanisms",
              "%d matching group%s playing both".formatted(pairs, pairs == 1 ? "" : "s"),
              2 / Math.pow(2, pairs),
              (PAIRS_FOR_SIGN_FLIPS + sharing - 1) / sharing * oneEach));
    }
    if (treatments.size() > 1
        && design.getCommonDeals()
        && second >= GROUPS_FOR_SPLITS
        && second < PAIRS_FOR_SIGN_FLIPS) {
      found.add(
          shortfall(
              "test that pairs groups by their common deals",
              second + " pairs",
              2 / Math.pow(2, second),
              PAIRS_FOR_SIGN_FLIPS * oneEach));
    }
    return found;
  }

  /**
   * What results call each block: its mechanism, or nothing for practice. Paid blocks with the same
   * rules share a name. Those that share only a mechanism are told apart, as in {@code constant
   * (block 2)}.
   */
  public static List<String> mechanismsByBlock(Treatment treatment) {
    List<Block> rules =
        treatment.getBlocksList().stream()
            .map(block -> block.toBuilder().clearRounds().build())
            .toList();
    return rules.stream().map(block -> block.getPractice() ? "" : nameOf(block, rules)).toList();
  }

  /** The names of a treatment's paid blocks, each once. */
  public static List<String> mechanisms(Treatment treatment) {
    return mechanismsByBlock(treatment).stream()
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static Shortfall shortfall(String what, String why, double leastP, int seatsNeeded) {
    return new Shortfall(
        String.format(
            Locale.ROOT,
            "No %s could reach p < 0.05: with %s, the least p is %.3f. It takes %d seats.",
            what,
            why,
            Math.min(1, leastP),
            seatsNeeded),
        seatsNeeded);
  }

  private static double splits(int first, int second) {
    double ways = 1;
    for (int chosen = 1; chosen <= second; chosen++) {
      ways = ways * (first + chosen) / chosen;
    }
    return ways;
  }

  /** The most treatments that play the same two mechanisms, or 0 if none plays two. */
  private static int treatmentsSharingTwoMechanisms(List<Treatment> treatments) {
    Map<List<String>, Integer> sharing = new HashMap<>();
    for (Treatment treatment : treatments) {
      List<String> names = mechanisms(treatment);
      for (String one : names) {
        names.stream()
            .filter(other -> one.compareTo(other) < 0)
            .forEach(other -> sharing.merge(List.of(one, other), 1, Integer::sum));
      }
    }
    return sharing.values().stream().max(Integer::compare).orElse(0);
  }

  private static String nameOf(Block block, List<Block> all) {
    boolean alone =
        all.stream()
            .filter(other -> !other.getPractice())
            .filter(other -> other.getMechanism().equals(block.getMechanism()))
            .allMatch(block::equals);
    return block.getMechanism() + (alone ? "" : " (block " + (all.indexOf(block) + 1) + ")");
  }
}
