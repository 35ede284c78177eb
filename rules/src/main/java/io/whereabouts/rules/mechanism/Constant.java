package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.Map;

/** The best that very weak dominance allows (Theorems 3 and 9). */
final class Constant implements Mechanism {
  @Override
  public String name() {
    return "constant";
  }

  @Override
  public String summary() {
    return "The facility goes to the middle of the street, whatever anyone reports.";
  }

  @Override
  public Claims claims(Setting setting) {
    Exact half = setting.street().middle();
    return new Claims(
        true, true, Map.of(Objective.AVERAGE, half, Objective.MAXIMUM, half), List.of());
  }

  @Override
  public Exact place(Setting setting, List<Interval> reports) {
    return setting.street().middle();
  }

  @Override
  public Influence influence(Setting setting, List<Interval> reports) {
    Exact middle = setting.street().middle();
    return report -> Reach.between(middle, middle);
  }

  @Override
  public Substitution substitution(Setting setting, List<Interval> reports) {
    return (report, instead) -> setting.street().middle();
  }
}
