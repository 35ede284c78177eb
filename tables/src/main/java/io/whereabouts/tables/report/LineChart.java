package io.whereabouts.tables.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lines against a shared pair of axes. They differ in their dashes as well as their colours. */
public final class LineChart {
  /** One value of a line. */
  public record Point(double x, double y) {}

  private record Line(String name, int style, boolean dotted, List<Point> points) {}

  private static final List<String> DASHES = List.of("none", "2 4", "8 4", "8 3 2 3");
  private static final int PLOT_HEIGHT = 170;
  private static final int TOP = 38;
  private static final int LEFT = 44;

  private final String title;
  private final String across;
  private final List<Line> lines = new ArrayList<>();
  private boolean logarithmic;
  private boolean counting;

  /** With what the horizontal axis measures. The vertical one starts at 0 or below. */
  public LineChart(String title, String across) {
    this.title = title;
    this.across = across;
  }

  /** Spaces the horizontal axis by ratio. */
  public LineChart logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Makes the horizontal axis count from 1, in whole numbers. */
  public LineChart counting() {
    counting = true;
    return this;
  }

  /**
   * Adds a line unless it has no points. Its style is a number from 0; measured points are dotted.
   */
  public LineChart line(String name, int style, boolean dotted, List<Point> points) {
    if (!points.isEmpty()) {
      lines.add(new Line(name, style, dotted, points));
    }
    return this;
  }

  /** The chart, so many units wide. */
  public Markup draw(int width) {
    DoubleSummaryStatistics xs = all().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = all().mapToDouble(Point::y).summaryStatistics();
    int bottom = TOP + PLOT_HEIGHT;
    Axis x =
        logarithmic
            ? new Axis(xs.getMin(), xs.getMax(), LEFT, width - 18, true)
            : counting
                ? new Axis(0.5, xs.getMax() + 0.5, LEFT, width - 18, false)
                : Axis.around(xs.getMin(), xs.getMax(), LEFT, width - 18);
    Axis y = Axis.around(Math.min(0, ys.getMin()), ys.getMax(), bottom, TOP);
    List<Markup> parts = new ArrayList<>();
    y.ticks()
        .forEach(
            tick -> {
              parts.add(Svg.line(LEFT, y.at(tick), x.to(), y.at(tick), Svg.FAINT, 1));
              parts.add(Svg.text(LEFT - 6, y.at(tick) + 4, "end", Svg.SOFT, tick));
            });
    x.ticks()
        .filter(tick -> !counting || Math.abs(tick - Math.rint(tick)) < 1e-9)
        .forEach(tick -> parts.add(Svg.text(x.at(tick), bottom + 17, "middle", Svg.SOFT, tick)));
    parts.add(Svg.text((LEFT + x.to()) / 2, bottom + 33, "middle", Svg.SOFT, across));
    int keyX = 12;
    int keyY = bottom + 54;
    for (Line line : lines) {
      parts.add(
          path(
              line,
              line.points().stream()
                  .map(point -> x.at(point.x()) + " " + y.at(point.y()))
                  .collect(Collectors.joining("L"))));
      if (line.dotted()) {
        line.points()
            .forEach(
                point ->
                    parts.add(
                        Svg.dot(x.at(point.x()), y.at(point.y()), 2.8, Svg.colour(line.style()))));
      }
      int room = 40 + 7 * line.name().length();
      if (keyX + room > width && keyX > 12) {
        keyX = 12;
        keyY += 17;
      }
      parts.add(path(line, keyX + " " + (keyY - 4) + "h22"));
      parts.add(Svg.text(keyX + 27, keyY, "start", Svg.INK, line.name()));
      keyX += room;
    }
    return Svg.image(title, width, Math.max(keyY, bottom + 71) + 12, parts.stream());
  }

  private Stream<Point> all() {
    return lines.stream().flatMap(line -> line.points().stream());
  }

  private static Markup path(Line line, String steps) {
    return Markup.of(
        "<path d=\"M%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>",
        steps, Svg.colour(line.style()), DASHES.get(line.style() % DASHES.size()));
  }
}
