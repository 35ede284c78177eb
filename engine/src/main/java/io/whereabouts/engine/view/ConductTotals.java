package io.whereabouts.engine.view;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.Conduct;
import io.whereabouts.proto.v1.ReportSample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What people, or bots, reported over one block, and what came of their lies. */
final class ConductTotals {
  private static final int MOST_SAMPLES = 150;

  private final DoubleSummaryStatistics regret = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics gainOfLies = new DoubleSummaryStatistics();
  private List<ReportSample> samples = new ArrayList<>();

  /** Every so many reports are sampled. It doubles whenever there are too many samples. */
  private long stride = 1;

  private int honest;
  private int paid;
  private int cost;

  void add(ScoredMember member, BlockRules book) {
    double gain =
        member.hasPar() ? Conversions.result(member.getPoints() - member.getPar().getPoints()) : 0;
    if (regret.getCount() % stride == 0) {
      sample(member, gain);
    }
    regret.accept(Conversions.result(member.getRegret()));
    if (book.isHonest(member)) {
      honest++;
    } else if (member.hasPar()) {
      gainOfLies.accept(gain);
      paid += gain > 0 ? 1 : 0;
      cost += gain < 0 ? 1 : 0;
    }
  }

  Conduct conduct() {
    return Conduct.newBuilder()
        .setReports((int) regret.getCount())
        .setHonestReports(honest)
        .setMeanRegret(regret.getAverage())
        .setLiesThatPaid(paid)
        .setLiesThatCost(cost)
        .setMeanGainOfLies(gainOfLies.getAverage())
        .build();
  }

  /** In order of the truth, since the order of play would tell whose they are. */
  List<ReportSample> samples() {
    return samples.stream()
        .sorted(Comparator.comparing(ReportSample::getTruth).thenComparing(ReportSample::getReport))
        .toList();
  }

  private void sample(ScoredMember member, double gain) {
    samples.add(
        ReportSample.newBuilder()
            .setTruth(midpoint(member.getHand().getKnown()))
            .setReport(midpoint(member.getReport()))
            .setGain((float) gain)
            .build());
    if (samples.size() > MOST_SAMPLES) {
      samples =
          IntStream.range(0, samples.size())
              .filter(index -> index % 2 == 0)
              .mapToObj(samples::get)
              .collect(Collectors.toCollection(ArrayList::new));
      stride *= 2;
    }
  }

  private static float midpoint(Span span) {
    return (float) Conversions.interval(span).midpoint().toDouble();
  }
}
