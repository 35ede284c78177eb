package io.whereabouts.analysis.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * A two-sided permutation test. As in SciPy, p is twice the smaller tail, and each tail includes
 * the arrangements that tie with the observed one.
 *
 * <p>Both kinds ask how unusual the sum of one subset is. A split chooses which observations are in
 * the smaller sample, and sign flips choose which differences are positive.
 */
public final class PermutationTest {
  /** With no more arrangements than this, every one is counted. */
  public static final int MOST_COUNTED = 1_000_000;

  private static final int DRAWS = 99_999;
  private static final int DRAWS_FOR_MANY = 9_999;
  private static final int MANY = 200;
  private static final int DRAWS_FOR_A_DECISION = 999;
  private static final int SEED = 1;
  private static final int ANY_SIZE = -1;

  /** In rising order, so that a sampled p does not depend on the order of the observations. */
  private final double[] values;

  private final int size;
  private final double observed;
  private final double tolerance;

  private PermutationTest(double[] values, int size, double observed, double tolerance) {
    this.values = Arrays.stream(values).sorted().toArray();
    this.size = size;
    this.observed = observed;
    this.tolerance = tolerance * Math.max(1, size == ANY_SIZE ? values.length : size);
  }

  /** Tests the difference between the means of two independent samples, neither of them empty. */
  static PermutationTest ofSplits(double[] a, double[] b) {
    double[] all = DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    double[] smaller = a.length <= b.length ? a : b;
    return new PermutationTest(
        all, smaller.length, Arrays.stream(smaller).sum(), Ranks.tolerance(all));
  }

  /** Tests the mean of differences, none of them 0, which are exact to within the tolerance. */
  static PermutationTest ofSignFlips(double[] differences, double tolerance) {
    return new PermutationTest(
        Arrays.stream(differences).map(Math::abs).toArray(),
        ANY_SIZE,
        Arrays.stream(differences).filter(difference -> difference > 0).sum(),
        tolerance);
  }

  /** Whether p is counted, and not sampled. */
  public boolean isExact() {
    return isConstant() || arrangements() <= MOST_COUNTED;
  }

  /** The p-value. A sampled one counts the observed arrangement too, and is the same every time. */
  public double p() {
    return isExact()
        ? counted()
        : sampled(values.length > MANY ? DRAWS_FOR_MANY : DRAWS, new SplittableRandom(SEED), 1);
  }

  /** Whether p is below a level. It samples less than {@link #p}, for use in a simulation. */
  public boolean rejects(double level, SplittableRandom random) {
    int draws = (int) Math.max(DRAWS_FOR_A_DECISION, Math.round(50 / level) - 1);
    return (isExact() ? counted() : sampled(draws, random, level)) < level;
  }

  private boolean isConstant() {
    return size != ANY_SIZE && values[0] == values[values.length - 1];
  }

  private double arrangements() {
    return size == ANY_SIZE ? Math.pow(2, values.length) : SubsetSums.count(values.length, size);
  }

  /** Pairs the subsets of one half of the values with those of the other, and lists none whole. */
  private double counted() {
    if (isConstant()) {
      return 1;
    }
    int half = values.length / 2;
    int most = size == ANY_SIZE ? values.length : size;
    SubsetSums lower = new SubsetSums(Arrays.copyOfRange(values, 0, half), most);
    SubsetSums upper = new SubsetSums(Arrays.copyOfRange(values, half, values.length), most);
    int atMost = 0;
    int below = 0;
    for (int fromLower = 0; fromLower <= Math.max(0, size); fromLower++) {
      double[] left = size == ANY_SIZE ? lower.all() : lower.ofSize(fromLower);
      double[] right = size == ANY_SIZE ? upper.all() : upper.ofSize(size - fromLower);
      atMost += SubsetSums.pairsUpTo(left, right, observed + tolerance);
      below += SubsetSums.pairsUpTo(left, right, Math.nextDown(observed - tolerance));
    }
    return twoSided(atMost, arrangements() - below, arrangements());
  }

  /** Stops as soon as p cannot be below {@code enough}. */
  private double sampled(int draws, SplittableRandom random, double enough) {
    double[] shuffled = values.clone();
    int atMost = 1;
    int atLeast = 1;
    for (int draw = 0; draw < draws && twoSided(atMost, atLeast, draws + 1) < enough; draw++) {
      double sum = size == ANY_SIZE ? drawSigns(random) : drawSplit(shuffled, random);
      atMost += sum <= observed + tolerance ? 1 : 0;
      atLeast += sum >= observed - tolerance ? 1 : 0;
    }
    return twoSided(atMost, atLeast, draws + 1);
  }

  private double drawSigns(SplittableRandom random) {
    double sum = 0;
    long bits = 0;
    for (int index = 0; index < values.length; index++) {
      bits = index % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
      sum += values[index] * (double) (bits & 1);
    }
    return sum;
  }

  private double drawSplit(double[] shuffled, SplittableRandom random) {
    double sum = 0;
    for (int index = 0; index < size; index++) {
      int other = index + random.nextInt(shuffled.length - index);
      double chosen = shuffled[other];
      shuffled[other] = shuffled[index];
      shuffled[index] = chosen;
      sum += chosen;
    }
    return sum;
  }

  private static double twoSided(double atMost, double atLeast, double all) {
    return Math.min(1, 2 * Math.min(atMost, atLeast) / all);
  }
}
