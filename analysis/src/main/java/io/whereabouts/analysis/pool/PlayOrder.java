package io.whereabouts.analysis.pool;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.PlannedComparisons;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Treatment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A treatment's rounds, in one order of its blocks. Rounds are counted from 1, as played. */
final class PlayOrder {
  /** A round's block, and how many paid rounds its mechanism has had with this one. */
  private record Round(int block, int underMechanism) {}

  private final Treatment treatment;
  private final List<String> names;
  private final List<Integer> paidBlocks;
  private final List<String> mechanisms;
  private final List<Round> rounds = new ArrayList<>();

  /** For the blocks at these indices. */
  PlayOrder(Treatment treatment, List<Integer> order) {
    this.treatment = treatment;
    names = PlannedComparisons.mechanismsByBlock(treatment);
    paidBlocks = order.stream().filter(block -> !names.get(block).isEmpty()).toList();
    mechanisms = paidBlocks.stream().map(names::get).distinct().toList();
    Map<String, Integer> played = new HashMap<>();
    for (int block : order) {
      for (int round = 0; round < treatment.getBlocks(block).getRounds(); round++) {
        rounds.add(new Round(block, played.merge(names.get(block), 1, Integer::sum)));
      }
    }
  }

  int rounds() {
    return rounds.size();
  }

  List<String> mechanisms() {
    return mechanisms;
  }

  /** By its place in the file, from 1. */
  int blockOf(int round) {
    return rounds.get(round - 1).block + 1;
  }

  /** Empty for practice. */
  String mechanismOf(int round) {
    return names.get(blockOf(round) - 1);
  }

  int roundUnderMechanism(int round) {
    return rounds.get(round - 1).underMechanism;
  }

  boolean isInFirstPaidBlock(int round) {
    return blockOf(round) - 1 == paidBlocks.get(0);
  }

  /** The rows that a matching group has in a round, with its bots, if nobody has left. */
  int rowsIn(int round) {
    Block block = treatment.getBlocks(blockOf(round) - 1);
    int people = treatment.getMatchingGroup();
    return people + people / ExperimentDesign.peoplePerGroup(block, people) * block.getGroupBots();
  }
}
