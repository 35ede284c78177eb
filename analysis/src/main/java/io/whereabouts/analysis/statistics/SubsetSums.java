package io.whereabouts.analysis.statistics;

import java.util.Arrays;

/** The sums of all subsets of some values, by the size of the subset. */
final class SubsetSums {
  private final double[] values;
  private final double[][] bySize;
  private final int[] filled;

  /** For subsets of up to so many members. */
  SubsetSums(double[] values, int most) {
    this.values = values;
    bySize = new double[Math.min(most, values.length) + 1][];
    Arrays.setAll(bySize, size -> new double[(int) count(values.length, size)]);
    filled = new int[bySize.length];
    fill(0, 0, 0);
  }

  /** The number of ways to choose some of all, which is exact while it is below 10^12. */
  static double count(int all, int some) {
    double ways = 1;
    for (int chosen = 1; chosen <= Math.min(some, all - some); chosen++) {
      ways = ways * (all - chosen + 1) / chosen;
    }
    return ways;
  }

  /** Those of one size, in rising order. */
  double[] ofSize(int size) {
    return size < bySize.length ? Arrays.stream(bySize[size]).sorted().toArray() : new double[0];
  }

  /** Those of every size, in rising order. */
  double[] all() {
    return Arrays.stream(bySize).flatMapToDouble(Arrays::stream).sorted().toArray();
  }

  /** How many pairs, one from each rising array, add up to no more than the limit. */
  static int pairsUpTo(double[] left, double[] right, double limit) {
    int pairs = 0;
    int fitting = right.length;
    for (double sum : left) {
      while (fitting > 0 && sum + right[fitting - 1] > limit) {
        fitting--;
      }
      pairs += fitting;
    }
    return pairs;
  }

  private void fill(int from, int size, double sum) {
    bySize[size][filled[size]++] = sum;
    for (int next = from; size + 1 < bySize.length && next < values.length; next++) {
      fill(next + 1, size + 1, sum + values[next]);
    }
  }
}
