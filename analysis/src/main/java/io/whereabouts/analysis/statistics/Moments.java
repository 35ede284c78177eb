package io.whereabouts.analysis.statistics;

/** The mean and spread of observations that are added one by one, by Welford's method. */
public final class Moments {
  private int count;
  private double sum;
  private double squares;

  /** Those of these observations. */
  public static Moments of(double... observations) {
    Moments moments = new Moments();
    for (double observation : observations) {
      moments.add(observation);
    }
    return moments;
  }

  /** Adds one, unless it is NaN. */
  public void add(double observation) {
    if (!Double.isNaN(observation)) {
      double before = count == 0 ? observation : mean();
      count++;
      sum += observation;
      squares += (observation - before) * (observation - mean());
    }
  }

  /** How many there are. */
  public int count() {
    return count;
  }

  /** NaN if there are none. */
  public double mean() {
    return sum / count;
  }

  /** The sample's standard deviation. NaN with fewer than two. */
  public double deviation() {
    if (count < 2) {
      return Double.NaN;
    }
    double deviation = Math.sqrt(Math.max(0, squares) / (count - 1));
    return deviation <= Ranks.TIE * Math.abs(mean()) ? 0 : deviation;
  }

  /** The standard deviation within this sample and another, pooled as for Cohen's d. */
  public double deviationWith(Moments other) {
    return Math.sqrt(
        ((count - 1) * Math.pow(deviation(), 2)
                + (other.count - 1) * Math.pow(other.deviation(), 2))
            / (count + other.count - 2));
  }

  /** The mean, with Student's interval. */
  public Estimate estimate() {
    return Estimate.byStudent(mean(), Math.sqrt(varianceOfMean()), count - 1);
  }

  /** This mean less that of an independent sample, with Welch's interval. */
  public Estimate minus(Moments other) {
    double variance = varianceOfMean() + other.varianceOfMean();
    double freedom =
        Math.pow(variance, 2)
            / (Math.pow(varianceOfMean(), 2) / (count - 1)
                + Math.pow(other.varianceOfMean(), 2) / (other.count - 1));
    return Estimate.byStudent(mean() - other.mean(), Math.sqrt(variance), freedom);
  }

  private double varianceOfMean() {
    return Math.pow(deviation(), 2) / count;
  }
}
