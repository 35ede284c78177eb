package io.whereabouts.analysis.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Two samples to be compared, which are either independent or paired. */
public final class TwoSamples {
  private final double[] a;
  private final double[] b;
  private final boolean paired;
  private final double tolerance;

  private TwoSamples(double[] a, double[] b, boolean paired) {
    this.a = a;
    this.b = b;
    this.paired = paired;
    tolerance = Math.max(Ranks.tolerance(a), Ranks.tolerance(b));
  }

  /** Observations that are NaN are left out. */
  public static TwoSamples independent(double[] a, double[] b) {
    return new TwoSamples(known(a), known(b), false);
  }

  /** Paired by place. A pair in which either is NaN is left out. */
  public static TwoSamples paired(double[] a, double[] b) {
    int[] whole = IntStream.range(0, a.length).filter(i -> !Double.isNaN(a[i] + b[i])).toArray();
    return new TwoSamples(
        Arrays.stream(whole).mapToDouble(i -> a[i]).toArray(),
        Arrays.stream(whole).mapToDouble(i -> b[i]).toArray(),
        true);
  }

  /** The first sample. */
  public Moments a() {
    return Moments.of(a);
  }

  /** The second. */
  public Moments b() {
    return Moments.of(b);
  }

  /** Whether each has an observation, which the tests need. */
  public boolean canBeTested() {
    return a.length > 0 && b.length > 0;
  }

  /** The mean of the first less that of the second, with Welch's interval or the paired one. */
  public Estimate difference() {
    return paired ? Moments.of(differences()).estimate() : a().minus(b());
  }

  /**
   * The difference in pooled standard deviations, which is Cohen's d. NaN if there is no spread.
   */
  public double effectSize() {
    double deviation = a().deviationWith(b());
    return deviation > 0 ? difference().value() / deviation : Double.NaN;
  }

  /** Tests the difference of the means, by splits or by sign flips. */
  public PermutationTest testOfMeans() {
    return paired
        ? PermutationTest.ofSignFlips(differencesButZeros(), tolerance)
        : PermutationTest.ofSplits(a, b);
  }

  /**
   * Mann and Whitney's test, or for pairs Wilcoxon's signed ranks with zeros left out. The ranks
   * themselves are permuted, so ties need no correction.
   */
  public PermutationTest testOfRanks() {
    if (paired) {
      double[] differences = differencesButZeros();
      double[] ranks = Ranks.of(Arrays.stream(differences).map(Math::abs).toArray(), tolerance);
      Arrays.setAll(ranks, i -> Math.copySign(ranks[i], differences[i]));
      return PermutationTest.ofSignFlips(ranks, 0);
    }
    double[] ranks =
        Ranks.of(DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray(), tolerance);
    return PermutationTest.ofSplits(
        Arrays.copyOfRange(ranks, 0, a.length), Arrays.copyOfRange(ranks, a.length, ranks.length));
  }

  private double[] differences() {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]) <= tolerance ? 0 : a[i] - b[i])
        .toArray();
  }

  private double[] differencesButZeros() {
    return Arrays.stream(differences()).filter(difference -> difference != 0).toArray();
  }

  private static double[] known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
