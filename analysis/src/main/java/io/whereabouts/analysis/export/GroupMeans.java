package io.whereabouts.analysis.export;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * 95% confidence intervals from the means of independent groups. Each group counts once, whatever
 * its size.
 */
record GroupMeans(List<Double> means) {
  /** An estimate, with half the width of its interval if there can be one. */
  record Estimate(double value, OptionalDouble margin) {}

  /** By Student's t. There must be a group. */
  Estimate mean() {
    return new Estimate(
        average(),
        means.size() < 2 ? OptionalDouble.empty() : margin(varianceOfMean(), means.size() - 1));
  }

  /** This less another, by Welch's t. */
  Estimate minus(GroupMeans other) {
    if (means.size() < 2 || other.means.size() < 2) {
      return new Estimate(average() - other.average(), OptionalDouble.empty());
    }
    double variance = varianceOfMean() + other.varianceOfMean();
    double freedom =
        variance
            * variance
            / (Math.pow(varianceOfMean(), 2) / (means.size() - 1)
                + Math.pow(other.varianceOfMean(), 2) / (other.means.size() - 1));
    return new Estimate(average() - other.average(), margin(variance, freedom));
  }

  /** Groups that do not differ at all would claim a certainty that a sample cannot give. */
  private static OptionalDouble margin(double variance, double freedom) {
    return variance < 1e-20
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.sqrt(variance) * TDistribution.of(freedom).inverseCumulativeProbability(0.975));
  }

  private double average() {
    return means.stream().mapToDouble(mean -> mean).average().orElseThrow();
  }

  private double varianceOfMean() {
    double average = average();
    return means.stream().mapToDouble(mean -> (mean - average) * (mean - average)).sum()
        / (means.size() - 1)
        / means.size();
  }
}
