package io.whereabouts.engine.classroom;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.BlockSummary;
import io.whereabouts.proto.v1.Conduct;
import io.whereabouts.proto.v1.Excess;
import io.whereabouts.rules.mechanism.Objective;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Running totals for each block, so that they can be compared. */
public final class Debrief {
  private final Map<Integer, Totals> blocks = new TreeMap<>();

  void add(RoundClosed round, BlockRules book, Roster roster) {
    Totals totals = blocks.computeIfAbsent(book.rules().getBlock(), unused -> new Totals(book));
    totals.rounds++;
    for (ScoredGroup group : round.getGroupsList()) {
      totals.average.accept(Conversions.result(group.getAverage().getExcess()));
      totals.maximum.accept(Conversions.result(group.getMaximum().getExcess()));
      for (ScoredMember member : group.getMembersList()) {
        if (member.hasReport()) {
          (roster.get(member.getHand().getSeat()).isBot() ? totals.bots : totals.humans)
              .add(member, book);
        }
      }
    }
  }

  List<BlockSummary> lines() {
    return blocks.values().stream().map(Totals::summary).toList();
  }

  private static final class Totals {
    final BlockRules book;
    final Reports humans = new Reports();
    final Reports bots = new Reports();
    final DoubleSummaryStatistics average = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics maximum = new DoubleSummaryStatistics();
    int rounds;

    Totals(BlockRules book) {
      this.book = book;
    }

    BlockSummary summary() {
      return BlockSummary.newBuilder()
          .setRules(book.rules())
          .setRounds(rounds)
          .setHumans(humans.conduct())
          .setBots(bots.conduct())
          .setAverage(excess(average, Objective.AVERAGE))
          .setMaximum(excess(maximum, Objective.MAXIMUM))
          .build();
    }

    private Excess excess(DoubleSummaryStatistics seen, Objective objective) {
      Excess.Builder excess =
          Excess.newBuilder().setMean(seen.getAverage()).setWorst(seen.getMax());
      book.claims().bound(objective).ifPresent(bound -> excess.setBound(bound.toDouble()));
      return excess.build();
    }
  }

  private static final class Reports {
    final DoubleSummaryStatistics regret = new DoubleSummaryStatistics();
    int honest;

    void add(ScoredMember member, BlockRules book) {
      regret.accept(Conversions.result(member.getRegret()));
      honest += book.isHonest(member) ? 1 : 0;
    }

    Conduct conduct() {
      return Conduct.newBuilder()
          .setReports((int) regret.getCount())
          .setHonestReports(honest)
          .setMeanRegret(regret.getAverage())
          .build();
    }
  }
}
