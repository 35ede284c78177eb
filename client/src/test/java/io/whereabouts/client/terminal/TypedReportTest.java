package io.whereabouts.client.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.client.ScriptedServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedReportTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "41 49|41|49", "41-49|41|49", "41 – 49|41|49", "45|45|45", "[41, 49]|41|49",
            "[41,49]|41|49", "(41;49)|41|49",
        "45,5|45.5|45.5", "41,5 49,5|41.5|49.5", "41,5-49,5|41.5|49.5", "41.5,49.5|41.5|49.5",
            "41 to 49|41|49", ".5|0.5|0.5", "-5 3|-5|3"
      })
  void aReportIsReadHoweverItIsWritten(String typed, double low, double high) {
    assertThat(TypedReport.parse(typed, 10)).isEqualTo(ScriptedServer.interval(low, high));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "41,49",
        "49,41",
        "0,5",
        "1,000",
        "1,000 1,005",
        "1,2,3",
        "1 2 3",
        "NaN",
        "4e1",
        "41-",
        "[41",
        "1.2.3"
      })
  void whatIsAmbiguousOrNoReportIsRefused(String typed) {
    assertThatThrownBy(() -> TypedReport.parse(typed, 10))
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }
}
