package io.whereabouts.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupMeansTest {
  @Test
  void anIntervalIsStudentsOverTheGroupsMeans() {
    // The standard error is 1 / √3, and t with 2 degrees of freedom is 4.3027.
    assertThat(new GroupMeans(List.of(1.0, 2.0, 3.0)).mean().margin().orElseThrow())
        .isCloseTo(2.4841, within(1e-4));
    assertThat(new GroupMeans(List.of(1.0)).mean().margin()).isEmpty();
  }

  @Test
  void aDifferenceIsCoveredAboutNineteenTimesInTwenty() {
    Random random = new Random(1);
    long covered =
        Stream.generate(
                () ->
                    new GroupMeans(
                            Stream.generate(() -> 3 * random.nextGaussian()).limit(6).toList())
                        .minus(
                            new GroupMeans(
                                Stream.generate(random::nextGaussian).limit(10).toList())))
            .limit(2000)
            .filter(difference -> Math.abs(difference.value()) <= difference.margin().orElseThrow())
            .count();
    assertThat(covered).isBetween(1865L, 1935L);
  }
}
