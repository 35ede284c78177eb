package example;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Parameter;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;

/** The mean of the midpoints, without the most extreme on each side. */
public final class TrimmedMean implements Mechanism {
  private static final Exact USUAL_TRIM = Exact.of("0.2");

  @Override
  public String name() {
    return "trimmed-mean";
  }

  @Override
  public String summary() {
    return "The outermost midpoints are set aside. The facility goes to the mean of the rest.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("trim", "The share set aside on each side; 0.2 by default."));
  }

  @Override
  public void check(Setting setting) {
    if (trim(setting).isBelow(Exact.ZERO) || !trim(setting).isBelow(Exact.of("0.5"))) {
      throw new IllegalArgumentException(
          "trim (" + trim(setting) + ") is out of range. Use 0 or more, and less than 0.5.");
    }
  }

  @Override
  public Exact place(Setting setting, List<Interval> reports) {
    List<Exact> midpoints = reports.stream().map(Interval::midpoint).sorted().toList();
    int cut = (int) trim(setting).times(midpoints.size()).floor();
    List<Exact> kept = midpoints.subList(cut, midpoints.size() - cut);
    return kept.stream().reduce(Exact.ZERO, Exact::plus).dividedBy(kept.size());
  }

  private static Exact trim(Setting setting) {
    return setting.parameter("trim").orElse(USUAL_TRIM);
  }
}
