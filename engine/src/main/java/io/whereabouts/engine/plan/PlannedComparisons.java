package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Treatment;
import java.util.List;

/** What an experiment's design sets out to compare. */
public final class PlannedComparisons {
  private PlannedComparisons() {}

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

  private static String nameOf(Block block, List<Block> all) {
    boolean alone =
        all.stream()
            .filter(other -> !other.getPractice())
            .filter(other -> other.getMechanism().equals(block.getMechanism()))
            .allMatch(block::equals);
    return block.getMechanism() + (alone ? "" : " (block " + (all.indexOf(block) + 1) + ")");
  }
}
