package io.whereabouts.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SampleValuesTest {
  private final SampleValues values = new SampleValues(9000);

  @Test
  void onlyAnEllipsisStandsForOtherText() {
    assertThat(values.match("a  1.5\n…\nd …\n", "a 1.5\nb\nc\nd 4\n")).isTrue();
    assertThat(values.match("a 1.5\n", "a 105\n")).isFalse();
    assertThat(values.match("a\n", "a\nb\n")).isFalse();
    assertThat(values.match("a…\n", "a\nb\n")).isFalse();
    assertThat(values.match("", "A warning\n")).isFalse();
  }

  @Test
  void aSampleKeepsTheValueThatItFirstStoodFor() {
    assertThat(values.match("KTQFZM\n", "BCDFGH\n")).isTrue();
    assertThat(values.fillIn(":8080/join/KTQFZM")).isEqualTo(":9000/join/BCDFGH");
    assertThat(values.match("KTQFZM\n", "JKLMNP\n")).isFalse();
  }
}
