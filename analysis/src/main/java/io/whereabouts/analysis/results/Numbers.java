package io.whereabouts.analysis.results;

import io.whereabouts.analysis.statistics.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers, of which NaN is a missing one. */
public final class Numbers {
  private static final String MISSING = "n/a";

  private Numbers() {}

  /** With every digit, so that a program that reads it finds the same ties. */
  static String forData(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }

  /** To three significant digits, or to its whole part if that is longer. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    BigDecimal exact = BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_EVEN);
    BigDecimal rounded =
        Math.abs(value) >= 100
            ? exact.setScale(0, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(3));
    return rounded.signum() == 0 ? "0" : rounded.toPlainString().replace('-', '−');
  }

  static String p(double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    return value < 0.0001
        ? "<0.0001"
        : BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_EVEN).toPlainString();
  }

  static String interval(Estimate estimate) {
    return estimate.hasInterval()
        ? brief(estimate.low()) + " to " + brief(estimate.high())
        : MISSING;
  }
}
