package io.whereabouts.analysis.pool;

/** The sum and the count of each measure, over some of one matching group's rows. */
public final class Totals {
  private static final int MEASURES = Measure.values().length;

  /** Whole numbers, so that their sum does not depend on the order of the rows. */
  private final double[] billionths = new double[MEASURES];

  private final int[] counts = new int[MEASURES];

  /** NaN if no row had the measure. */
  @SuppressWarnings("EnumOrdinal") // There is one of these for every open round.
  public double mean(Measure measure) {
    return billionths[measure.ordinal()] / (1e9 * counts[measure.ordinal()]);
  }

  /** How many rows had it. */
  @SuppressWarnings("EnumOrdinal")
  public int count(Measure measure) {
    return counts[measure.ordinal()];
  }

  /** Adds a row's values for the measures of one unit. */
  void add(Measure.Unit unit, Cells row) {
    Measure[] measures = Measure.values();
    for (int index = 0; index < MEASURES; index++) {
      double value = measures[index].unit == unit ? measures[index].billionthsIn(row) : Double.NaN;
      if (!Double.isNaN(value)) {
        billionths[index] += value;
        counts[index]++;
      }
    }
  }

  void add(Totals other) {
    for (int index = 0; index < MEASURES; index++) {
      billionths[index] += other.billionths[index];
      counts[index] += other.counts[index];
    }
  }
}
