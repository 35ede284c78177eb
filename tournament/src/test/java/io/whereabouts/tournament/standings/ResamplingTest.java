package io.whereabouts.tournament.standings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResamplingTest {
  private static final int TRIALS = 300;

  /** Skewed as losses are, with a shared part for the deal. Each entrant's true mean is 2. */
  private static double[][] equals(Random random, int entrants, int matches) {
    double[] deals = random.doubles(matches).map(unit -> -Math.log(1 - unit)).toArray();
    return Stream.generate(
            () ->
                Arrays.stream(deals)
                    .map(deal -> deal - Math.log(1 - random.nextDouble()))
                    .toArray())
        .limit(entrants)
        .toArray(double[][]::new);
  }

  @Test
  void anIntervalCoversTheTrueMeanAndEqualEntrantsAreSeldomToldApart() {
    Random random = new Random(1);
    int covered = 0;
    int falseVerdicts = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Resampling table = new Resampling(equals(random, 6, 30), trial);
      covered += table.low(0) <= 2 && 2 <= table.high(0) ? 1 : 0;
      falseVerdicts +=
          IntStream.range(0, 36).anyMatch(pair -> table.isSurelyBelow(pair / 6, pair % 6)) ? 1 : 0;
    }
    assertThat(covered / (double) TRIALS).isBetween(0.91, 0.985);
    assertThat(falseVerdicts / (double) TRIALS).isLessThan(0.08);
  }

  /** Two of four entrants play each fixture, and in it one's good luck is the other's bad. */
  @Test
  void theSameHoldsWhereEntrantsSitOutAndTheirResultsDependOnEachOther() {
    int[][] pairs = {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 3}, {1, 2}};
    Random random = new Random(1);
    int covered = 0;
    int falseVerdicts = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[][] losses = new double[4][60];
      Arrays.stream(losses).forEach(own -> Arrays.fill(own, Double.NaN));
      for (int fixture = 0; fixture < 60; fixture++) {
        double luck = random.nextGaussian();
        losses[pairs[fixture % 6][0]][fixture] = 2 + luck;
        losses[pairs[fixture % 6][1]][fixture] = 2 - luck;
      }
      Resampling table = new Resampling(losses, trial);
      covered += table.low(0) <= 2 && 2 <= table.high(0) ? 1 : 0;
      falseVerdicts +=
          IntStream.range(0, 16).anyMatch(pair -> table.isSurelyBelow(pair / 4, pair % 4)) ? 1 : 0;
    }
    assertThat(covered / (double) TRIALS).isBetween(0.91, 0.985);
    assertThat(falseVerdicts / (double) TRIALS).isBetween(0.01, 0.08);
  }

  @Test
  void pairingSeparatesEntrantsWhoseIntervalsOverlap() {
    Random random = new Random(1);
    double[] one = equals(random, 1, 50)[0];
    Resampling table =
        new Resampling(
            new double[][] {
              one, Arrays.stream(one).map(loss -> loss + 0.1 * random.nextDouble()).toArray(), one
            },
            1);
    assertThat(table.high(0)).isGreaterThan(table.low(1));
    assertThat(table.isSurelyBelow(0, 1)).isTrue();
    assertThat(table.isSurelyBelow(0, 2) || table.isSurelyBelow(2, 0)).isFalse();
  }
}
