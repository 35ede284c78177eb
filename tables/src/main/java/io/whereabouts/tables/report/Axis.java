package io.whereabouts.tables.report;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Maps values to places on a chart, and knows which values to mark. */
public record Axis(double least, double most, double from, double to, boolean logarithmic) {
  /** An even axis from a round number at or below the least value to one at or above the most. */
  public static Axis around(double least, double most, double from, double to) {
    double gap = gap(most > least ? most - least : 1);
    double low = Math.floor(least / gap + 1e-9) * gap;
    return new Axis(low, Math.max(low + gap, Math.ceil(most / gap - 1e-9) * gap), from, to, false);
  }

  /** Where a value goes. */
  public double at(double value) {
    double share =
        logarithmic
            ? Math.log(value / least) / Math.log(most / least)
            : (value - least) / (most - least);
    return Math.round(10 * (from + share * (to - from))) / 10.0;
  }

  /** Round values along it. */
  public DoubleStream ticks() {
    if (logarithmic) {
      return IntStream.range(0, 7)
          .mapToDouble(power -> Math.pow(10, power))
          .flatMap(ten -> DoubleStream.of(ten, 2 * ten, 5 * ten))
          .filter(tick -> tick >= least && tick <= most);
    }
    double gap = gap(most - least);
    return LongStream.rangeClosed(
            (long) Math.ceil(least / gap - 1e-9), (long) Math.floor(most / gap + 1e-9))
        .mapToDouble(count -> count * gap);
  }

  private static double gap(double span) {
    double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
    return power
        * DoubleStream.of(1, 2, 5)
            .filter(factor -> span / (power * factor) <= 6)
            .findFirst()
            .orElse(10);
  }
}
