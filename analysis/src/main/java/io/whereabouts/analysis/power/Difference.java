package io.whereabouts.analysis.power;

import io.whereabouts.analysis.compare.Contrast;
import io.whereabouts.analysis.compare.Pairing;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.statistics.Moments;
import io.whereabouts.analysis.statistics.TwoSamples;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The simulated matching groups' means on the two sides of a comparison, to draw studies from. */
public final class Difference {
  private final double[] a;
  private final double[] b;
  private final boolean inPairs;

  /** For a measure that every group of the contrast has. */
  public Difference(Contrast contrast, Measure measure) {
    this(
        contrast.a().means(measure),
        contrast.b().means(measure),
        contrast.pairing() != Pairing.NONE);
  }

  /** If they are in pairs, the two sides have the same places, and a study draws whole pairs. */
  Difference(double[] a, double[] b, boolean inPairs) {
    this.a = a;
    this.b = b;
    this.inPairs = inPairs;
  }

  /** All the groups. */
  public TwoSamples samples() {
    return inPairs ? TwoSamples.paired(a, b) : TwoSamples.independent(a, b);
  }

  /** The pooled standard deviation of a group's mean. */
  public double deviation() {
    return Moments.of(a).deviationWith(Moments.of(b));
  }

  /** The same groups, with the first side moved so that its mean is this much above the other's. */
  public Difference withEffect(double effect) {
    double shift = effect - samples().difference().value();
    return new Difference(Arrays.stream(a).map(mean -> mean + shift).toArray(), b, inPairs);
  }

  /**
   * The share of simulated studies in which analyse's permutation test would have p below a level.
   *
   * @param groups how many each study has on each side
   * @param signFlips whether the test uses the pairs
   */
  public double power(int groups, boolean signFlips, double level, int studies, long seed) {
    long[] seeds = new SplittableRandom(seed).longs(studies).toArray();
    return (double)
            Arrays.stream(seeds)
                .parallel()
                .mapToObj(SplittableRandom::new)
                .filter(
                    random -> draw(groups, signFlips, random).testOfMeans().rejects(level, random))
                .count()
        / studies;
  }

  private TwoSamples draw(int groups, boolean signFlips, SplittableRandom random) {
    int[] ofA = random.ints(groups, 0, a.length).toArray();
    int[] ofB = inPairs ? ofA : random.ints(groups, 0, b.length).toArray();
    double[] first = IntStream.of(ofA).mapToDouble(index -> a[index]).toArray();
    double[] second = IntStream.of(ofB).mapToDouble(index -> b[index]).toArray();
    return signFlips ? TwoSamples.paired(first, second) : TwoSamples.independent(first, second);
  }
}
