package io.whereabouts.engine.plan;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Which rules each round is played under. */
public final class Schedule {
  private final List<BlockRules> blocks = new ArrayList<>();
  private final NavigableMap<Integer, BlockRules> byFirstRound = new TreeMap<>();
  private final int rounds;

  /**
   * The plan's own blocks. A mechanism that the catalogue lacks stops play, but not the reading of
   * results.
   */
  public Schedule(Plan plan, Mechanisms mechanisms) {
    this(
        plan.getBlocksList(),
        IntStream.range(0, plan.getBlocksCount()).boxed().toList(),
        mechanisms);
  }

  private Schedule(List<Block> written, List<Integer> order, Mechanisms mechanisms) {
    int before = 0;
    for (int index : order) {
      BlockRules book = new BlockRules(index + 1, written.get(index), mechanisms);
      blocks.add(book);
      byFirstRound.put(before + 1, book);
      before += book.block().getRounds();
    }
    rounds = before;
  }

  /**
   * For each treatment of an experiment, a schedule for each of its orders. A block keeps its
   * number in every order.
   */
  public static List<List<Schedule>> ofTreatments(Experiment experiment, Mechanisms mechanisms) {
    return experiment.getTreatmentsList().stream()
        .map(
            treatment ->
                ExperimentDesign.orders(experiment, treatment).stream()
                    .map(order -> new Schedule(treatment.getBlocksList(), order, mechanisms))
                    .toList())
        .toList();
  }

  /** The blocks in order of play. */
  public List<BlockRules> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  /** How many rounds there are in all. */
  public int rounds() {
    return rounds;
  }

  /** The rules of a round, from 1. The lobby, round 0, has those of the first. */
  public BlockRules of(int round) {
    return requireNonNull(byFirstRound.floorEntry(Math.max(1, round))).getValue();
  }

  /** How many rounds of its block come before a round, from 1. */
  public int beforeInBlock(int round) {
    return round - requireNonNull(byFirstRound.floorKey(round));
  }

  /** The number that a round would have if the blocks were played in the order of the file. */
  public int asWritten(int round) {
    int block = of(round).rules().getBlock();
    return beforeInBlock(round)
        + 1
        + blocks.stream()
            .filter(book -> book.rules().getBlock() < block)
            .mapToInt(book -> book.block().getRounds())
            .sum();
  }
}
