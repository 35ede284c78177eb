package io.whereabouts.analysis.statistics;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** Fisher's exact test of two shares. */
public final class FisherTest {
  private FisherTest() {}

  /** Two-sided: the chance of all tables that are no likelier than this one. */
  public static double p(int someOfA, int allOfA, int someOfB, int allOfB) {
    HypergeometricDistribution tables =
        HypergeometricDistribution.of(allOfA + allOfB, someOfA + someOfB, allOfA);
    double limit = tables.probability(someOfA) * (1 + 1e-9);
    return Math.min(
        1,
        IntStream.rangeClosed(tables.getSupportLowerBound(), tables.getSupportUpperBound())
            .mapToDouble(tables::probability)
            .filter(chance -> chance <= limit)
            .sum());
  }
}
