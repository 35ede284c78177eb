package io.whereabouts.analysis.score;

import io.whereabouts.analysis.score.Game.Member;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.tables.report.Axis;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Svg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Games as one SVG image: each one's intervals and facility, over its curves of max regret. */
public final class RegretPlot {
  /** How many games are drawn at most. */
  public static final int MOST_GAMES = 12;

  private static final int MOST_ROWS = 120;
  private static final int WIDTH = 720;
  private static final int CURVE_HEIGHT = 120;
  private static final int SAMPLES = 300;
  private static final String FACILITY = Svg.colour(2);

  private final List<Markup> parts = new ArrayList<>();
  private double top = 34;

  private RegretPlot() {}

  /** The first games. Of a large one, evenly spaced rows are drawn. */
  public static String of(List<Game> games) {
    RegretPlot plot = new RegretPlot();
    plot.key();
    games.stream().limit(MOST_GAMES).forEach(plot::draw);
    return Svg.image(
            "Intervals, the facility, and the group's max regret at every place",
            WIDTH,
            (int) plot.top,
            plot.parts.stream())
        .toString();
  }

  private void key() {
    double y = top + 6;
    parts.addAll(
        List.of(
            Svg.line(18, y, 34, y, Svg.colour(1), 10),
                Svg.text(44, y + 4, "start", Svg.INK, "known"),
            Svg.line(100, y, 118, y, Svg.colour(0), 4),
                Svg.text(126, y + 4, "start", Svg.INK, "report"),
            Svg.dot(186, y, 3.5, Svg.INK), Svg.text(195, y + 4, "start", Svg.INK, "location"),
            curve("M262 " + y + "h22", Objective.AVERAGE),
                Svg.text(290, y + 4, "start", Svg.INK, "average cost"),
            curve("M385 " + y + "h22", Objective.MAXIMUM),
                Svg.text(413, y + 4, "start", Svg.INK, "maximum cost"),
            ring(525, y), Svg.text(535, y + 4, "start", Svg.INK, "minimax location")));
    top += 20;
  }

  private void draw(Game game) {
    Axis x = new Axis(0, game.setting().street().length().toDouble(), 70, WIDTH - 30, false);
    int size = game.members().size();
    parts.add(
        Svg.text(
            12,
            top + 20,
            "start",
            Svg.INK,
            game.title() + (size > MOST_ROWS ? " (" + MOST_ROWS + " of " + size + " rows)" : "")));
    double first = top + 48;
    top = first;
    drawRows(game, x);
    drawCurves(game, x);
    double facility = x.at(game.score().facility().toDouble());
    parts.add(Svg.line(facility, first - 4, facility, top, FACILITY, 2));
    parts.add(
        Svg.text(
            Math.min(facility, WIDTH - 50),
            first - 9,
            "middle",
            "#007656",
            "facility " + Markup.brief(game.score().facility().toDouble())));
    x.ticks().forEach(tick -> parts.add(Svg.text(x.at(tick), top + 17, "middle", Svg.SOFT, tick)));
    top += 36;
  }

  private void drawRows(Game game, Axis x) {
    List<Member> sorted =
        game.members().stream()
            .sorted(Comparator.comparing(member -> member.play().known().midpoint()))
            .toList();
    int rows = Math.min(MOST_ROWS, sorted.size());
    double pitch = Math.min(18, 360.0 / rows);
    for (int row = 0; row < rows; row++) {
      Member member = sorted.get((int) ((long) row * sorted.size() / rows));
      double y = top + pitch * (row + 0.5);
      parts.add(bar(member.play().known(), x, y, Svg.colour(1), 0.6 * pitch));
      if (member.play().report() != null) {
        parts.add(bar(member.play().report(), x, y, Svg.colour(0), 0.25 * pitch));
      }
      if (member.located()) {
        parts.add(
            Svg.dot(
                x.at(member.play().location().toDouble()), y, Math.max(1, 0.2 * pitch), Svg.INK));
      }
      if (pitch >= 12) {
        parts.add(
            Svg.text(
                x.from() - 10,
                y + 4,
                "end",
                Svg.SOFT,
                member.player().replaceFirst("(?s)^(.{7}).{2,}", "$1…")));
      }
    }
    top += pitch * rows + 14;
  }

  private void drawCurves(Game game, Axis x) {
    List<Interval> known = game.members().stream().map(member -> member.play().known()).toList();
    Exact length = game.setting().street().length();
    Map<Objective, RegretCurve> curves = new EnumMap<>(Objective.class);
    Stream.of(Objective.values())
        .forEach(objective -> curves.put(objective, objective.curve(known)));
    double most =
        curves.values().stream()
            .mapToDouble(curve -> curve.at(Exact.ZERO).max(curve.at(length)).toDouble())
            .max()
            .orElseThrow();
    Axis y = Axis.around(0, most, top + CURVE_HEIGHT, top);
    y.ticks()
        .forEach(
            tick ->
                parts.addAll(
                    List.of(
                        Svg.line(x.from(), y.at(tick), x.to(), y.at(tick), Svg.FAINT, 1),
                        Svg.text(x.from() - 10, y.at(tick) + 4, "end", Svg.SOFT, tick))));
    curves.forEach(
        (objective, curve) -> {
          Exact best = curve.minimaxLocation();
          parts.add(
              curve(
                  Stream.concat(
                          Stream.of(best),
                          IntStream.rangeClosed(0, SAMPLES)
                              .mapToObj(step -> length.times(step).dividedBy(SAMPLES)))
                      .sorted()
                      .map(place -> x.at(place.toDouble()) + " " + y.at(curve.at(place).toDouble()))
                      .collect(Collectors.joining("L", "M", "")),
                  objective));
          parts.add(ring(x.at(best.toDouble()), y.at(curve.at(best).toDouble())));
        });
    top += CURVE_HEIGHT;
  }

  private static Markup bar(Interval interval, Axis x, double y, String colour, double height) {
    double left = x.at(interval.low().toDouble());
    double width = x.at(interval.high().toDouble()) - left;
    return Markup.of(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>",
        left - Math.max(0, 3 - width) / 2, y - height / 2, Math.max(3, width), height, colour);
  }

  private static Markup curve(String path, Objective objective) {
    return Markup.of(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" stroke-dasharray=\"%s\"/>",
        path, Svg.INK, objective == Objective.AVERAGE ? "none" : "5 4");
  }

  private static Markup ring(double x, double y) {
    return Markup.of(
        "<circle cx=\"%s\" cy=\"%s\" r=\"4\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"2\"/>",
        x, y, Svg.colour(3));
  }
}
