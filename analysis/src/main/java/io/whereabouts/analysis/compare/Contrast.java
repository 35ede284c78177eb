package io.whereabouts.analysis.compare;

import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Totals;
import io.whereabouts.analysis.statistics.TwoSamples;
import java.util.List;

/**
 * Two sets of observations that are compared in every measure. Paired ones have the same places.
 *
 * @param treatment the one that both sides are from, or empty
 * @param mechanism the same for a mechanism
 */
public record Contrast(
    Question question, Pairing pairing, String treatment, String mechanism, Side a, Side b) {
  /** One side's name, and the totals of each of its matching groups. */
  public record Side(String name, List<Totals> groups) {
    /** Each group's mean, which is NaN if it lacks the measure. */
    public double[] means(Measure measure) {
      return groups.stream().mapToDouble(group -> group.mean(measure)).toArray();
    }
  }

  /** The groups' means of one measure. */
  public TwoSamples samples(Measure measure) {
    return pairing == Pairing.NONE
        ? TwoSamples.independent(a.means(measure), b.means(measure))
        : TwoSamples.paired(a.means(measure), b.means(measure));
  }

  /** Such as "full against private under constant (independent groups)". */
  public String title() {
    return a.name
        + " against "
        + b.name
        + (mechanism.isEmpty() ? "" : " under " + mechanism)
        + (treatment.isEmpty() ? "" : " in " + treatment)
        + " ("
        + pairing.title()
        + ")";
  }
}
