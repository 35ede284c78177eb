package io.whereabouts.analysis.pool;

import io.whereabouts.analysis.statistics.Moments;
import java.util.List;

/** The matching groups that a result is from: all of them, or those that had no stand-in. */
public record Sample(boolean isAll, List<MatchingGroup> groups, RoundCurves curves) {
  /** Its name in the data. */
  public String name() {
    return isAll ? "all" : "without_stand_ins";
  }

  /** Those of one treatment. */
  public List<MatchingGroup> of(String treatment) {
    return groups.stream().filter(group -> group.treatment().equals(treatment)).toList();
  }

  /** The mean of each group that has the measure in this arm. */
  public double[] means(Arm arm, Measure measure) {
    return of(arm.treatment()).stream()
        .mapToDouble(group -> group.under(arm.mechanism()).mean(measure))
        .filter(mean -> !Double.isNaN(mean))
        .toArray();
  }

  /** The mean and spread of those means. */
  public Moments moments(Arm arm, Measure measure) {
    return Moments.of(means(arm, measure));
  }
}
