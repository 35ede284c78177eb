package io.whereabouts.analysis.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/** A value with its standard error, and half the width of its 95% interval. NaN is unknown. */
public record Estimate(double value, double standardError, double margin) {
  /** Observations that do not differ at all would claim a certainty that no sample can give. */
  static Estimate byStudent(double value, double standardError, double freedom) {
    return new Estimate(
        value,
        standardError,
        standardError > 0
            ? standardError * TDistribution.of(freedom).inverseCumulativeProbability(0.975)
            : Double.NaN);
  }

  /** Whether there were enough observations, and different ones, for an interval. */
  public boolean hasInterval() {
    return !Double.isNaN(margin);
  }

  /** The lower end of the interval. */
  public double low() {
    return value - margin;
  }

  /** Its upper end. */
  public double high() {
    return value + margin;
  }
}
