package io.whereabouts.rules.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 2_048, 2_049, 2_000_000_000_001L})
  void manyNumbersAreSortedAsFewAre(long bound) {
    List<Long> numbers = new Random(bound).longs(5_000, 0, bound).boxed().toList();

    Sorted sorted = Sorted.of(numbers, Long::longValue);

    assertThat(IntStream.range(0, sorted.size()).mapToObj(sorted::at).toList())
        .isEqualTo(numbers.stream().sorted().toList());
  }
}
