package io.whereabouts.tables.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Estimates with their confidence intervals, a row each. */
public final class IntervalChart {
  /** An estimate. Without an interval its ends are its value. */
  public record Estimate(
      String name, double value, double low, double high, List<Double> observations) {
    /** One whose observations are not drawn. */
    public Estimate(String name, double value, double low, double high) {
      this(name, value, low, high, List.of());
    }
  }

  private static final int WIDTH = 360;
  private static final int PITCH = 34;
  private static final int TOP = 36;

  private IntervalChart() {}

  /** The chart of one or more. */
  public static Markup draw(String title, List<Estimate> rows) {
    DoubleSummaryStatistics range =
        rows.stream()
            .flatMap(row -> Stream.concat(Stream.of(row.low, row.high), row.observations.stream()))
            .mapToDouble(value -> value)
            .summaryStatistics();
    boolean observed = rows.stream().anyMatch(row -> !row.observations.isEmpty());
    int longest = rows.stream().mapToInt(row -> row.name.length()).max().orElseThrow();
    int width = observed ? Math.max(WIDTH, 24 + 7 * longest) : WIDTH;
    int pitch = observed ? PITCH + 12 : PITCH;
    Axis x =
        Axis.around(
            Math.min(0, range.getMin()),
            observed ? Math.max(0, range.getMax()) : range.getMax(),
            22,
            width - 22);
    int bottom = TOP + pitch * rows.size();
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
      double y = TOP + pitch * index + 23;
      parts.addAll(
          List.of(
              Svg.text(12, y - 10, "start", Svg.INK, row.name()),
              Svg.line(x.at(row.low()), y, x.at(row.high()), y, Svg.colour(0), 2.5),
              Svg.dot(x.at(row.value()), y, 4.5, Svg.colour(0))));
      row.observations.forEach(
          value ->
              parts.add(
                  Markup.of(
                      "<circle cx=\"%s\" cy=\"%s\" r=\"2.5\" fill=\"%s\" opacity=\".55\"/>",
                      x.at(value), y + 11, Svg.SOFT)));
    }
    return Svg.image(title, width, bottom + 28, parts.stream());
  }
}
