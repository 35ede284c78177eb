package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.Matching;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.Lineup;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.rules.deal.Dice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The groups and deals of a matching group's next round. It is dealt by position, with its bots
 * last, so that another matching group can get the same deals.
 */
final class ExperimentLineup implements Lineup {
  private final Experiment design;
  private final MatchingGroup group;
  private final Block block;
  private final BlockRules book;
  private final int roundsBefore;
  private final String seed;

  /** The round's number if the blocks were played in the order of the file. */
  private final int written;

  private final Map<Integer, Integer> positionBySeat = new HashMap<>();
  private final List<List<Integer>> groups;

  ExperimentLineup(Plan plan, MatchingGroup group) {
    design = plan.getExperiment();
    this.group = group;
    Cohort cohort = group.cohort;
    int round = cohort.round().number() + 1;
    block = cohort.schedule().of(round).block();
    book = cohort.schedule().of(round);
    roundsBefore = cohort.schedule().beforeInBlock(round);
    seed =
        plan.getSeed()
            + (design.getCommonDeals()
                ? "/common/" + group.replicate
                : "/group/" + cohort.number());
    written = cohort.schedule().asWritten(round);
    group.positions.forEach(seat -> positionBySeat.put(seat.number(), positionBySeat.size() + 1));
    groups = match();
  }

  @Override
  public List<List<Integer>> groups() {
    return groups;
  }

  @Override
  public int botsWith(List<Integer> players) {
    return block.getGroupBots();
  }

  @Override
  public Hand.Builder handOf(int seat) {
    int position = positionBySeat.computeIfAbsent(seat, bot -> positionBySeat.size() + 1);
    return design.getTableDealsCount() > 0
        ? design.getTableDeals(written - 1).getHands(position - 1).toBuilder()
        : Conversions.hand(book.deal(seed, written, roundsBefore, position));
  }

  /** Matching groups with common deals have common draws too. */
  @Override
  public int drawOf(int index) {
    return group.cohort.schedule().of(group.cohort.round().number() + 1).draw(seed, written, index);
  }

  /** The place of somebody who has left stays empty. */
  private List<List<Integer>> match() {
    List<Integer> order = IntStream.range(0, group.positions.size()).boxed().toList();
    if (Matching.of(block) == Matching.PERFECT_STRANGER) {
      int met =
          (int)
              IntStream.rangeClosed(1, group.cohort.roundsScored())
                  .filter(
                      earlier ->
                          group.cohort.schedule().of(earlier).matching()
                              == Matching.PERFECT_STRANGER)
                  .count();
      order = design.getTreatments(group.cell.treatment()).getMeetings(met).getPositionsList();
    } else if (Matching.of(block) == Matching.STRANGER) {
      order = new Dice(seed, "groups", written, 0).shuffled(order);
    }
    return Lineup.inFullGroups(order, ExperimentDesign.peoplePerGroup(block, order.size())).stream()
        .map(
            positions ->
                positions.stream()
                    .map(group.positions::get)
                    .filter(seat -> !seat.isRemoved())
                    .map(Seat::number)
                    .toList())
        .filter(seats -> !seats.isEmpty())
        .toList();
  }
}
