package io.whereabouts.analysis.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
  /** The expected figures are those of the t test, from scipy.stats.nct. */
  @ParameterizedTest
  @CsvSource({
    "false, 8, 0, 0.05",
    "false, 17, 0, 0.05",
    "true, 12, 0, 0.05",
    "true, 24, 0, 0.05",
    "false, 8, 1, 0.461",
    "false, 17, 1, 0.807",
    "true, 24, 0.6, 0.512"
  })
  void normalGroupsHaveThePowerOfTheTextbook(
      boolean paired, int groups, double effect, double power) {
    Random random = new Random(1);
    Difference noise =
        new Difference(
            DoubleStream.generate(random::nextGaussian).limit(20_000).toArray(),
            DoubleStream.generate(random::nextGaussian).limit(20_000).toArray(),
            paired);
    assertThat(noise.withEffect(effect).power(groups, paired, 0.05, 2_000, 1))
        .isCloseTo(power, within(effect == 0 ? 0.015 : 0.035));
  }
}
