package io.whereabouts.analysis.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction, which holds however the tests depend on each other. */
public final class Holm {
  private Holm() {}

  /** Each p-value of a family, corrected. A NaN is no test: it stays, and is not counted. */
  public static double[] corrected(double[] family) {
    List<Integer> rising =
        IntStream.range(0, family.length)
            .filter(index -> !Double.isNaN(family[index]))
            .boxed()
            .sorted(Comparator.comparingDouble(index -> family[index]))
            .toList();
    double[] corrected = family.clone();
    double least = 0;
    int remaining = rising.size();
    for (int index : rising) {
      least = Math.max(least, Math.min(1, remaining-- * family[index]));
      corrected[index] = least;
    }
    return corrected;
  }
}
