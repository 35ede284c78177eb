package io.whereabouts.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cases that can be worked by hand. SciPyIT holds the rest to SciPy. */
class TwoSamplesTest {
  private static final double NONE = Double.NaN;

  @Test
  void fourGroupsAboveFourOthersAreOneSplitOfSeventyAtEachEnd() {
    TwoSamples samples = TwoSamples.independent(of(5, 6, 7, 8), of(1, 2, 3, 4));
    assertThat(samples.testOfMeans().p()).isEqualTo(2.0 / 70);
    assertThat(samples.testOfRanks().p()).isEqualTo(2.0 / 70);
  }

  @Test
  void sumsThatDifferOnlyInBinaryArithmeticTie() {
    assertThat(TwoSamples.independent(of(0.1, 0.2), of(0.3, 0)).testOfMeans().p()).isEqualTo(1);
    TwoSamples thirds = TwoSamples.paired(of(2.0 / 3, 1, 0), of(1.0 / 3, 2.0 / 3, 1.0 / 3));
    assertThat(thirds.testOfRanks().p()).isEqualTo(1);
    TwoSamples same = TwoSamples.paired(repeated(0.1 + 0.2, 8), repeated(0.3, 8));
    assertThat(same.testOfMeans().p()).isEqualTo(1);
    assertThat(same.difference().value()).isZero();
  }

  @Test
  void aMissingValueCostsOneGroupOrOnePair() {
    double[] a = of(1, NONE, 3);
    double[] b = of(2, 5, 7);
    assertThat(TwoSamples.independent(a, b).b().count()).isEqualTo(3);
    assertThat(TwoSamples.paired(a, b).b().mean()).isEqualTo(4.5);
    assertThat(TwoSamples.independent(of(NONE), b).canBeTested()).isFalse();
  }

  @Test
  void groupsThatDoNotDifferGiveNoInterval() {
    assertThat(
            TwoSamples.independent(repeated(0.1, 7), repeated(0.7, 3)).difference().hasInterval())
        .isFalse();
    assertThat(TwoSamples.independent(of(1), of(2, 3)).difference().hasInterval()).isFalse();
    assertThat(Moments.of(1, 2, 3).estimate().margin()).isCloseTo(2.484138, within(1e-6));
  }

  @Test
  void upToAMillionArrangementsAreCounted() {
    assertThat(TwoSamples.independent(rising(11), rising(11)).testOfMeans().isExact()).isTrue();
    assertThat(TwoSamples.independent(rising(11), rising(12)).testOfMeans().isExact()).isFalse();
    assertThat(TwoSamples.independent(of(-1, -2), rising(1400)).testOfMeans().p())
        .isEqualTo(2 / (1402.0 * 1401 / 2));
    assertThat(TwoSamples.paired(rising(19), new double[19]).testOfMeans().p())
        .isEqualTo(2 / Math.pow(2, 19));
    assertThat(TwoSamples.paired(rising(20), new double[20]).testOfMeans().isExact()).isFalse();
  }

  @Test
  void aSampledPIsNeverZeroAndDoesNotDependOnTheOrderOfTheGroups() {
    assertThat(TwoSamples.independent(rising(30), new double[30]).testOfMeans().p())
        .isEqualTo(2e-5);
    double[] a = new SplittableRandom(1).doubles(15).toArray();
    double[] b = new SplittableRandom(2).doubles(14).toArray();
    assertThat(TwoSamples.independent(a, b).testOfMeans().p())
        .isEqualTo(
            TwoSamples.independent(b, Arrays.stream(a).sorted().toArray()).testOfMeans().p());
  }

  @Test
  void holmStepsDownNeverFallsAndPassesOverWhatWasNotTested() {
    assertThat(Holm.corrected(of(0.04, NONE, 0.01, 0.03, 0.9)))
        .containsExactly(of(0.09, NONE, 0.04, 0.09, 0.9), within(1e-12));
  }

  private static double[] of(double... values) {
    return values;
  }

  private static double[] repeated(double value, int count) {
    return IntStream.range(0, count).mapToDouble(index -> value).toArray();
  }

  private static double[] rising(int count) {
    return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
  }
}
