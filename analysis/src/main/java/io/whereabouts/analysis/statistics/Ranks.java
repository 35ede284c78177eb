package io.whereabouts.analysis.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Ranks from 1, in which tied values share the mean of their places. */
final class Ranks {
  /**
   * Values tie if they differ by less than this share of their size. Binary arithmetic makes 2/3 −
   * 1/3 and 1 − 2/3 differ in the sixteenth digit.
   */
  static final double TIE = 1e-12;

  private Ranks() {}

  /** The rank of each value, where those within the tolerance of each other tie. */
  static double[] of(double[] values, double tolerance) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> values[index]))
            .mapToInt(index -> index)
            .toArray();
    double[] ranks = new double[values.length];
    int from = 0;
    while (from < order.length) {
      int to = from + 1;
      while (to < order.length && values[order[to]] - values[order[from]] <= tolerance) {
        to++;
      }
      for (int place = from; place < to; place++) {
        ranks[order[place]] = (from + 1 + to) / 2.0;
      }
      from = to;
    }
    return ranks;
  }

  /** How far apart two of these values can be, and still tie. */
  static double tolerance(double[] values) {
    return TIE * Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
