package io.whereabouts.tables.report;

import java.util.ArrayList;
import java.util.List;

/** Estimates with their confidence intervals, a row each. */
public final class IntervalChart {
  /** An estimate. Without an interval its ends are its value. */
  public record Estimate(String name, double value, double low, double high) {}

  private static final int WIDTH = 360;
  private static final int PITCH = 34;
  private static final int TOP = 36;

  private IntervalChart() {}

  /** The chart of one or more. */
  public static Markup draw(String title, List<Estimate> rows) {
    Axis x =
        Axis.around(
            Math.min(0, rows.stream().mapToDouble(Estimate::low).min().orElseThrow()),
            rows.stream().mapToDouble(Estimate::high).max().orElseThrow(),
            22,
            WIDTH - 22);
    int bottom = TOP + PITCH * rows.size();
    List<Markup> parts = new ArrayList<>();
    x.ticks()
        .forEach(
            tick ->
                parts.addAll(
                    List.of(
                        Svg.line(x.at(tick), TOP, x.at(tick), bottom, Svg.FAINT, 1),
                        Svg.text(x.at(tick), bottom + 16, "middle", Svg.SOFT, tick))));
    for (int index = 0; index < rows.size(); index++) {
      Estimate row = rows.get(index);
      double y = TOP + PITCH * index + 23;
      parts.addAll(
          List.of(
              Svg.text(12, y - 10, "start", Svg.INK, row.name()),
              Svg.line(x.at(row.low()), y, x.at(row.high()), y, Svg.colour(0), 2.5),
              Svg.dot(x.at(row.value()), y, 4.5, Svg.colour(0))));
    }
    return Svg.image(title, WIDTH, bottom + 28, parts.stream());
  }
}
