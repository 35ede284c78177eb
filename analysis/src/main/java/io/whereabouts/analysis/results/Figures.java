package io.whereabouts.analysis.results;

import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.statistics.Estimate;
import io.whereabouts.analysis.statistics.Moments;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tables.report.LineChart;
import io.whereabouts.tables.report.Markup;
import java.util.Arrays;
import java.util.List;

/** Draws each measure by treatment and mechanism, for all matching groups. */
final class Figures {
  private static final int MOST_DOTS = 200;
  private static final int MOST_DOTTED_ROUNDS = 30;

  private final Pool pool;
  private final Sample sample;
  private final List<Arm> arms;

  Figures(Pool pool) {
    this.pool = pool;
    sample = pool.all();
    arms = pool.arms();
  }

  /** The measures that can be drawn. */
  List<Measure> measures() {
    return Measure.OF_PLAY.stream()
        .filter(one -> sample.groups().stream().anyMatch(group -> group.totals().count(one) > 0))
        .toList();
  }

  Markup means(Measure measure) {
    return IntervalChart.draw(
        title(measure),
        arms.stream()
            .filter(arm -> sample.means(arm, measure).length > 0)
            .map(arm -> estimate(arm, sample.means(arm, measure)))
            .toList());
  }

  Markup overRounds(Measure measure) {
    LineChart chart = new LineChart(title(measure), "Paid round under the mechanism").counting();
    for (Arm arm : arms) {
      List<LineChart.Point> points =
          sample.curves().of(arm, measure).entrySet().stream()
              .map(round -> new LineChart.Point(round.getKey(), round.getValue().mean()))
              .toList();
      chart.line(arm.toString(), arms.indexOf(arm), points.size() <= MOST_DOTTED_ROUNDS, points);
    }
    return chart.draw(480);
  }

  /** A figure may be pasted elsewhere, so it says by itself that bots are in it. */
  private String title(Measure measure) {
    return measure.title() + (pool.includesBots() ? " (bots included)" : "");
  }

  private static IntervalChart.Estimate estimate(Arm arm, double[] means) {
    Estimate mean = Moments.of(means).estimate();
    return new IntervalChart.Estimate(
        arm + " (n = " + means.length + ")",
        mean.value(),
        mean.hasInterval() ? mean.low() : mean.value(),
        mean.hasInterval() ? mean.high() : mean.value(),
        means.length > MOST_DOTS ? List.of() : Arrays.stream(means).boxed().toList());
  }
}
