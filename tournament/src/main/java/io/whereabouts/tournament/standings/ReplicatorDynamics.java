package io.whereabouts.tournament.standings;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Replicator dynamics: strategies that lose less than the population's average take a greater share
 * of it.
 */
public final class ReplicatorDynamics {
  public static final int GENERATIONS = 400;

  /** The growth, in one generation, of an advantage as large as the table's whole spread. */
  private static final double SELECTION = 0.5;

  private ReplicatorDynamics() {}

  /** Each generation's shares, from equal ones, given each strategy's loss among each other. */
  public static double[][] shares(double[][] among) {
    int count = among.length;
    DoubleSummaryStatistics all =
        Arrays.stream(among).flatMapToDouble(Arrays::stream).summaryStatistics();
    double spread = Math.max(1e-12, all.getMax() - all.getMin());
    double[][] shares = new double[GENERATIONS + 1][count];
    Arrays.fill(shares[0], 1.0 / count);
    for (int generation = 1; generation <= GENERATIONS; generation++) {
      double[] before = shares[generation - 1];
      double[] grown =
          IntStream.range(0, count)
              .mapToDouble(
                  own ->
                      before[own]
                          * StrictMath.exp(
                              -SELECTION
                                  * IntStream.range(0, count)
                                      .mapToDouble(
                                          other ->
                                              before[other] * (among[own][other] - all.getMin()))
                                      .sum()
                                  / spread))
              .toArray();
      double sum = Arrays.stream(grown).sum();
      Arrays.setAll(shares[generation], own -> grown[own] / sum);
    }
    return shares;
  }
}
