package io.whereabouts.rules.street;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
  record Ratio(BigInteger top, BigInteger bottom) {
    Exact exact() {
      return Exact.of(top.longValueExact()).dividedBy(bottom.longValueExact());
    }

    Ratio plus(Ratio other, long times) {
      BigInteger added = other.top.multiply(bottom).multiply(BigInteger.valueOf(times));
      return new Ratio(top.multiply(other.bottom).add(added), bottom.multiply(other.bottom));
    }

    BigDecimal rounded(int places, RoundingMode mode) {
      return new BigDecimal(top).divide(new BigDecimal(bottom), places, mode);
    }
  }

  @Provide
  Arbitrary<Ratio> ratios() {
    return Combinators.combine(
            Arbitraries.longs().between(-1_000_000, 1_000_000),
            Arbitraries.oneOf(
                Arbitraries.of(1L, 3L, 1_000_000L, 4_000_000L, 2_000_000_000L),
                Arbitraries.longs().between(1, 1_000),
                Arbitraries.longs().between(Integer.MAX_VALUE - 1_000L, Integer.MAX_VALUE + 1_000L),
                Arbitraries.longs().between(1, 1L << 50)))
        .as((top, bottom) -> new Ratio(BigInteger.valueOf(top), BigInteger.valueOf(bottom)));
  }

  @Property(seed = "1", edgeCases = EdgeCasesMode.MIXIN)
  void arithmeticAgreesWithFractions(
      @ForAll("ratios") Ratio a,
      @ForAll("ratios") Ratio b,
      @ForAll @LongRange(min = -1000, max = 1000) long whole) {
    same(a.exact().plus(b.exact()), a.plus(b, 1));
    same(a.exact().minus(b.exact()), a.plus(b, -1));
    same(a.exact().plus(b.exact().times(whole)), a.plus(b, whole));
    Exact product = a.exact().times(b.exact());
    same(product, new Ratio(a.top.multiply(b.top), a.bottom.multiply(b.bottom)));
    if (b.top.signum() != 0) {
      assertThat(product.dividedBy(b.exact())).isEqualTo(a.exact()).hasSameHashCodeAs(a.exact());
    }
    if (whole != 0) {
      same(
          a.exact().dividedBy(whole),
          new Ratio(a.top, a.bottom.multiply(BigInteger.valueOf(whole))));
    }
    assertThat(Integer.signum(a.exact().compareTo(b.exact())))
        .isEqualTo(a.plus(b, -1).top.signum());
  }

  @Property(seed = "2", edgeCases = EdgeCasesMode.MIXIN)
  void roundingAgreesWithFractions(@ForAll("ratios") Ratio a) {
    assertThat(BigDecimal.valueOf(a.exact().floor())).isEqualTo(a.rounded(0, RoundingMode.FLOOR));
    assertThat(BigDecimal.valueOf(a.exact().millionths(), 6))
        .isEqualTo(a.rounded(6, RoundingMode.FLOOR));
    assertThat(BigDecimal.valueOf(a.exact().billionths(), 9))
        .isEqualTo(a.rounded(9, RoundingMode.HALF_EVEN));
    assertThat(a.exact())
        .hasToString(a.rounded(9, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "3, 0.000000002",
    "5, 0.000000002",
    "-1, 0",
    "-3, -0.000000002",
    "2000000001, 1",
    "20000003, 0.010000002"
  })
  void halfABillionthGoesToTheEvenNeighbour(long halves, String shown) {
    assertThat(Exact.of(halves).dividedBy(2_000_000_000)).hasToString(shown);
  }

  @Property(seed = "3", edgeCases = EdgeCasesMode.MIXIN)
  void aLocationSurvivesADoubleAndText(
      @ForAll @LongRange(max = 1_000_000_000_000L) long millionths) {
    Location location = new Location(millionths);
    assertThat(Location.nearest(location.toDouble())).isEqualTo(location);
    assertThat(Location.of(location.toString())).isEqualTo(location);
  }

  @Test
  void overflowThrowsAndNeverWrapsRound() {
    Exact huge = Exact.of(2_000_000_000_000L);
    assertThatThrownBy(() -> huge.plus(huge)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> huge.times(2)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> huge.times(huge)).isInstanceOf(ArithmeticException.class);
  }

  private static void same(Exact actual, Ratio expected) {
    assertThat(actual.rounded(80)).isEqualTo(expected.rounded(80, RoundingMode.HALF_EVEN));
  }
}
