package io.whereabouts.bench;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/**
 * Delays, each from the moment when its cause was due to be sent, so that a late start hides
 * nothing.
 */
final class Delays {
  private final List<Histogram> byRound = new ArrayList<>();

  void add(int round, long due) {
    while (byRound.size() < round) {
      byRound.add(new Histogram(3));
    }
    byRound.get(round - 1).recordValue(Math.max(0, System.nanoTime() - due) / 1000);
  }

  int rounds() {
    return byRound.size();
  }

  double millis(double percentile) {
    return millis(percentile, 1, rounds());
  }

  double millis(double percentile, int first, int last) {
    Histogram all = new Histogram(3);
    byRound.subList(first - 1, last).forEach(all::add);
    return all.getValueAtPercentile(percentile) / 1e3;
  }
}
