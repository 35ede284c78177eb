package io.whereabouts.bench;

import org.HdrHistogram.Histogram;

/**
 * Delays, each from the moment when its cause was due to be sent, so that a late start hides
 * nothing.
 */
final class Delays {
  private final Histogram micros = new Histogram(3);

  void add(long due) {
    micros.recordValue(Math.max(0, System.nanoTime() - due) / 1000);
  }

  double millis(double percentile) {
    return micros.getValueAtPercentile(percentile) / 1e3;
  }
}
