package io.whereabouts.analysis.pool;

/** How a report differs from the known interval. {@link Measure} defines each part. */
record Lie(double size, double outward, double narrowing) {
  /** For a row of rounds.csv that has a report. */
  static Lie of(Cells row) {
    double knownLow = row.required("known_low");
    double knownHigh = row.required("known_high");
    double low = row.required("report_low");
    double high = row.required("report_high");
    // In millionths, so that an interval at the very middle has no side.
    double side = Math.signum(Math.rint(1e6 * (knownLow + knownHigh - row.required("length"))));
    if (row.text("reports").equals("point")) {
      double shift = low - Math.max(knownLow, Math.min(knownHigh, low));
      return new Lie(Math.abs(shift), side * shift, Double.NaN);
    }
    double left = low - knownLow;
    double right = high - knownHigh;
    return new Lie((Math.abs(left) + Math.abs(right)) / 2, side * (left + right) / 2, left - right);
  }
}
