package io.whereabouts.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "41.5|EITHER|41.5",
        "41,5|EITHER|41.5",
        "0,125|EITHER|0.125",
        "1.000|EITHER|1",
        "1,000,000|EITHER|1000000",
        "1 000|EITHER|1000",
        "1_000|EITHER|1000",
        "1.234,5|EITHER|1234.5",
        "1,234.5|EITHER|1234.5",
        "1,234|POINT|1234",
        "1,234|COMMA|1.234",
        "1.234|COMMA|1234",
        "1E-3|POINT|0.001",
        "−2|POINT|-2"
      })
  void aNumberIsReadAsItsWriterMeantIt(String text, Decimals.Mark mark, BigDecimal expected) {
    assertThat(Decimals.parse(text, mark)).isEqualByComparingTo(expected);
  }

  @Test
  void aCommaThatCouldMeanEitherIsRefusedWithBothReadings() {
    assertThatThrownBy(() -> Decimals.parse("1,000", Decimals.Mark.EITHER))
        .hasMessageContaining("could mean 1000 or 1.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999999999", "1,2,3", "0x10", "12 m"})
  void whatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> Decimals.parse(text, Decimals.Mark.EITHER))
        .hasMessageContaining("is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "007", "41.5", "41.", "0.000001", "999999999.999999"})
  void aPlainNumberHasTheMillionthsThatParsingGives(String text) {
    assertThat(BigDecimal.valueOf(Decimals.plainMillionths(text), 6))
        .isEqualByComparingTo(Decimals.parse(text, Decimals.Mark.EITHER));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", ".5", "-1", "1,5", "1.2.3", "1e3", "0.0000001", "1000000000", "４", "NA"})
  void anyOtherTextIsLeftToParsing(String text) {
    assertThat(Decimals.plainMillionths(text)).isEqualTo(-1);
  }
}
