package io.whereabouts.tournament.standings;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * 95% bootstrap intervals for the entrants' means, from resampling whole matches. With few matches
 * a bootstrap interval is too narrow, so each is widened by the ratio of Student's t to the normal.
 *
 * <p>What is resampled is a fixture, with everybody's results in it. Fixtures have deals of their
 * own, so they are independent even where the results within one depend on each other.
 */
final class Resampling {
  private static final int RESAMPLES = 2_000;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final double[][] values;
  private final int fixtures;

  /** The fewest that any entrant played. */
  private final int matches;

  private final double[] means;

  /** By entrant, how far each resample's mean is from the real one. */
  private final double[][] shifts;

  private final double[][] errors;
  private final double threshold;

  /**
   * The values are by entrant and then fixture, and NaN where it did not play. Each entrant has two
   * or more.
   */
  Resampling(double[][] played, long seed) {
    fixtures = played[0].length;
    matches = Arrays.stream(played).mapToInt(own -> (int) present(own).count()).min().orElseThrow();
    means =
        Arrays.stream(played)
            .mapToDouble(own -> present(own).sum() / (double) present(own).count())
            .toArray();
    values = new double[played.length][];
    Arrays.setAll(values, entrant -> overEveryFixture(played[entrant], means[entrant]));
    shifts = new double[values.length][RESAMPLES];
    Random random = new Random(seed);
    for (int resample = 0; resample < RESAMPLES; resample++) {
      int[] drawn = random.ints(fixtures, 0, fixtures).toArray();
      for (int entrant = 0; entrant < values.length; entrant++) {
        double sum = 0;
        for (int match : drawn) {
          sum += values[entrant][match] - means[entrant];
        }
        shifts[entrant][resample] = sum / fixtures;
      }
    }
    errors = new double[values.length][values.length];
    double[] largest = new double[RESAMPLES];
    for (int one = 0; one < values.length; one++) {
      for (int other = 0; other < one; other++) {
        errors[one][other] = standardError(one, other);
        errors[other][one] = errors[one][other];
        for (int resample = 0; errors[one][other] > 1e-12 && resample < RESAMPLES; resample++) {
          largest[resample] =
              Math.max(
                  largest[resample],
                  Math.abs(shifts[one][resample] - shifts[other][resample]) / errors[one][other]);
        }
      }
    }
    threshold =
        widened(Math.max(1.96, quantile(largest, 0.95) * Math.sqrt(matches / (matches - 1.0))));
  }

  private static DoubleStream present(double[] own) {
    return Arrays.stream(own).filter(value -> !Double.isNaN(value));
  }

  /** Values with no gaps, in which each fixture moves the mean as much as it does with the gaps. */
  private static double[] overEveryFixture(double[] own, double mean) {
    double weight = own.length / (double) present(own).count();
    return weight == 1
        ? own
        : Arrays.stream(own)
            .map(value -> Double.isNaN(value) ? mean : mean + weight * (value - mean))
            .toArray();
  }

  double mean(int entrant) {
    return means[entrant];
  }

  double low(int entrant) {
    return means[entrant] + stretch() * quantile(shifts[entrant], 0.025);
  }

  double high(int entrant) {
    return means[entrant] + stretch() * quantile(shifts[entrant], 0.975);
  }

  /**
   * Whether one's mean is below the other's, with a chance of 5% that any such verdict in the table
   * is wrong.
   */
  boolean isSurelyBelow(int one, int other) {
    return means[other] - means[one] > threshold * errors[one][other] + 1e-9;
  }

  private double stretch() {
    return widened(1.96) / 1.96 * Math.sqrt(matches / (matches - 1.0));
  }

  private double widened(double deviations) {
    return TDistribution.of(matches - 1)
        .inverseSurvivalProbability(NORMAL.survivalProbability(deviations));
  }

  private double standardError(int one, int other) {
    double squares = 0;
    for (int match = 0; match < fixtures; match++) {
      double off = values[one][match] - values[other][match] - (means[one] - means[other]);
      squares += off * off;
    }
    return Math.sqrt(squares / (matches - 1) / matches) * (matches / (double) fixtures);
  }

  private static double quantile(double[] sample, double share) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
