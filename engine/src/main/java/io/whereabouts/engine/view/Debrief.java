package io.whereabouts.engine.view;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.BlockSummary;
import io.whereabouts.proto.v1.Excess;
import io.whereabouts.rules.mechanism.Objective;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Running totals for each block, so that they can be compared. */
public final class Debrief {
  private final Map<Integer, Totals> blocks = new TreeMap<>();

  public void add(RoundClosed round, BlockRules book, Roster roster) {
    Totals totals = blocks.computeIfAbsent(book.rules().getBlock(), unused -> new Totals(book));
    totals.rounds.add(round.getRound());
    for (ScoredGroup group : round.getGroupsList()) {
      if (book.block().getPuzzles()) {
        totals.addPuzzle(group.getMembers(0), roster);
      } else {
        totals.addGroup(group, roster);
      }
    }
  }

  /** A line for each block. Its samples are most of its size, so they can be left out. */
  public List<BlockSummary> lines(boolean withSamples) {
    return blocks.values().stream().map(totals -> totals.summary(withSamples)).toList();
  }

  private static final class Totals {
    final BlockRules book;
    final Set<Integer> rounds = new HashSet<>();
    final Set<Integer> sizes = new HashSet<>();
    final ConductTotals humans = new ConductTotals();
    final ConductTotals bots = new ConductTotals();
    final DoubleSummaryStatistics average = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics maximum = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics cost = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics honestCost = new DoubleSummaryStatistics();
    int puzzlesSet;
    int puzzlesSolved;

    Totals(BlockRules book) {
      this.book = book;
    }

    void addPuzzle(ScoredMember member, Roster roster) {
      if (!roster.get(member.getHand().getSeat()).isBot()) {
        puzzlesSet++;
        puzzlesSolved += member.getSolved() ? 1 : 0;
      }
    }

    void addGroup(ScoredGroup group, Roster roster) {
      sizes.add(group.getMembersCount());
      average.accept(Conversions.result(group.getAverage().getExcess()));
      maximum.accept(Conversions.result(group.getMaximum().getExcess()));
      for (ScoredMember member : group.getMembersList()) {
        cost.accept(Conversions.result(member.getCost()));
        if (group.hasHonestAverageCost()) {
          honestCost.accept(Conversions.result(group.getHonestAverageCost()));
        }
        if (member.hasReport()) {
          (roster.get(member.getHand().getSeat()).isBot() ? bots : humans).add(member, book);
        }
      }
    }

    BlockSummary summary(boolean withSamples) {
      BlockSummary.Builder summary =
          BlockSummary.newBuilder()
              .setRules(book.rules())
              .setRounds(rounds.size())
              .setPuzzlesSet(puzzlesSet)
              .setPuzzlesSolved(puzzlesSolved);
      if (book.block().getPuzzles()) {
        return summary.build();
      }
      if (honestCost.getCount() == cost.getCount()) {
        summary.setHonestMeanCost(honestCost.getAverage());
      }
      if (withSamples) {
        summary.addAllSamples((humans.samples().isEmpty() ? bots : humans).samples());
      }
      return summary
          .setHumans(humans.conduct())
          .setBots(bots.conduct())
          .setMeanCost(cost.getAverage())
          .setAverage(excess(average, Objective.AVERAGE))
          .setMaximum(excess(maximum, Objective.MAXIMUM))
          .build();
    }

    private Excess excess(DoubleSummaryStatistics seen, Objective objective) {
      Excess.Builder excess =
          Excess.newBuilder().setMean(seen.getAverage()).setWorst(seen.getMax());
      sizes.stream()
          .flatMap(size -> book.claims(size).bound(objective).stream())
          .max(Comparator.naturalOrder())
          .ifPresent(bound -> excess.setBound(bound.toDouble()));
      return excess.build();
    }
  }
}
