package io.whereabouts.rules;

import io.whereabouts.rules.Game.Span;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The mechanisms as they are defined, in cells. Halves of cells are exact in a double. */
record BruteForce(String mechanism, int length, int delta, long unit, int draw) {
  BruteForce(Mechanism mechanism, Game game) {
    this(
        mechanism.name(), game.length(), game.delta(), game.unit(), game.setting(mechanism).draw());
  }

  /** The mechanisms that have a second definition here. A new one may be added, but need not be. */
  static final List<String> DEFINED =
      List.of(
          "equispaced-median",
          "equispaced-phantom-half",
          "snapped-median",
          "constant",
          "midpoint-median",
          "midpoint-phantom-half",
          "midpoint-mean",
          "minimax-average",
          "minimax-maximum",
          "split-median",
          "snapped-phantom-half",
          "shifted-median",
          "phantom-thirds");

  double place(List<Span> reports) {
    double middle = length / 2.0;
    if (reports.isEmpty()) {
      return middle;
    }
    DoubleStream midpoints = reports.stream().mapToDouble(Span::middle);
    return switch (mechanism) {
      case "equispaced-median" -> median(reports.stream().mapToDouble(r -> vote(r, 0)));
      case "equispaced-phantom-half" ->
          phantomHalf(reports.stream().mapToDouble(r -> vote(r, middle)));
      case "snapped-median" ->
          median(midpoints.map(m -> delta == 0 ? m : nearest(grid(0), m, new Span(m, m))));
      case "constant" -> middle;
      case "split-median" -> splitMedian(reports, 0);
      case "shifted-median" ->
          splitMedian(reports, cellsRoundedDown(unit * (draw - 1) * delta, 20));
      case "snapped-phantom-half" ->
          phantomHalf(reports.stream().mapToDouble(r -> snapped(r, middle)));
      case "phantom-thirds" -> {
        double third = cellsRoundedDown(length * unit, 3);
        double phantom = draw == 1 ? third : length - third;
        var votes = reports.stream().mapToDouble(r -> snapped(r, phantom)).summaryStatistics();
        yield median(DoubleStream.of(votes.getMin(), phantom, votes.getMax()));
      }
      case "midpoint-median" -> median(midpoints);
      case "midpoint-phantom-half" -> phantomHalf(midpoints);
      case "midpoint-mean" -> midpoints.average().orElseThrow();
      case "minimax-average" -> new BruteRegret(Objective.AVERAGE, reports).minimaxLocation(length);
      case "minimax-maximum" -> new BruteRegret(Objective.MAXIMUM, reports).minimaxLocation(length);
      default -> throw new AssertionError("Write down the definition of " + mechanism);
    };
  }

  /**
   * The facility after each report that the player could make, on a lattice that holds the grid.
   */
  double[] outcomes(Game game, int player) {
    return Game.spans(length, delta, hasGrid() ? 2 : 1).stream()
        .mapToDouble(report -> place(game.reportsWith(player, report)))
        .distinct()
        .sorted()
        .toArray();
  }

  double regret(double location, double facility, double[] outcomes) {
    // Without a grid the facility moves continuously with a report, so it passes all in between.
    boolean passed =
        !hasGrid() && outcomes[0] <= location && location <= outcomes[outcomes.length - 1];
    double best =
        passed ? 0 : Arrays.stream(outcomes).map(o -> Math.abs(o - location)).min().orElseThrow();
    return Math.max(0, Math.abs(location - facility) - best);
  }

  double maxRegret(Span known, double facility, double[] outcomes) {
    return places(known).map(place -> regret(place, facility, outcomes)).max().orElseThrow();
  }

  static DoubleStream places(Span span) {
    return DoubleStream.iterate(span.low(), place -> place <= span.high(), place -> place + 0.25);
  }

  private boolean hasGrid() {
    return delta > 0 && mechanism.matches("(equispaced|snapped|split|shifted|phantom)-.*");
  }

  private double cellsRoundedDown(long millionths, int parts) {
    return (double) Math.floorDiv(millionths, parts) / unit;
  }

  private double snapped(Span report, double anchor) {
    double middle = report.middle();
    return delta == 0 ? middle : nearest(grid(anchor), middle, new Span(middle, middle));
  }

  private double splitMedian(List<Span> reports, double anchor) {
    double[] grid = delta == 0 ? new double[0] : grid(anchor);
    List<double[]> held =
        reports.stream().map(r -> Arrays.stream(grid).filter(r::holds).toArray()).toList();
    return median(
        IntStream.range(0, reports.size())
            .boxed()
            .flatMapToDouble(
                i -> {
                  double[] own = held.get(i);
                  double vote = snapped(reports.get(i), anchor);
                  boolean splits =
                      own.length == 2
                          && held.stream().filter(other -> Arrays.equals(own, other)).count() > 1;
                  return splits ? Arrays.stream(own) : DoubleStream.of(vote, vote);
                }));
  }

  private double vote(Span report, double anchor) {
    if (delta == 0) {
      return report.low();
    }
    double[] grid = grid(anchor);
    double x = nearest(grid, report.low(), report);
    double y = nearest(grid, report.high(), report);
    double[] held = Arrays.stream(grid).filter(new Span(x, y)::holds).toArray();
    if (held.length != 2) {
      return held[held.length / 2];
    }
    if (report.holds(x) && report.holds(y)) {
      return x;
    }
    return report.low() + report.high() <= x + y ? x : y;
  }

  private double[] grid(double anchor) {
    return IntStream.rangeClosed(-2 * length, 2 * length)
        .mapToDouble(i -> anchor + i * delta / 2.0)
        .filter(new Span(0, length)::holds)
        .toArray();
  }

  private static double nearest(double[] grid, double place, Span preferred) {
    double best = grid[0];
    for (double point : grid) {
      double gain = Math.abs(best - place) - Math.abs(point - place);
      if (gain > 0 || (gain == 0 && preferred.holds(point) && !preferred.holds(best))) {
        best = point;
      }
    }
    return best;
  }

  private double phantomHalf(DoubleStream votes) {
    var all = votes.summaryStatistics();
    return median(DoubleStream.of(all.getMin(), length / 2.0, all.getMax()));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
