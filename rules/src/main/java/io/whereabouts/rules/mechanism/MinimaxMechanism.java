package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.function.BiFunction;

/** Takes the reports for true and places the facility where their max regret is least. */
record MinimaxMechanism(Objective objective) implements Mechanism {
  @Override
  public String name() {
    return "minimax-" + objective.word();
  }

  @Override
  public String summary() {
    return "The facility goes where the group's worst possible regret about its "
        + objective.word()
        + " distance is least, supposing that every report is true.";
  }

  @Override
  public Claims claims(Setting setting) {
    return Claims.NONE.andBound(objective, Exact.ZERO);
  }

  @Override
  public Exact place(Setting setting, List<Interval> reports) {
    return objective.curve(reports).minimaxLocation();
  }

  @Override
  public Influence influence(Setting setting, List<Interval> reports) {
    Substitution substitution = substitution(setting, reports);
    Interval left = Interval.point(Location.ZERO);
    Interval right = Interval.point(setting.street().end());
    return report ->
        Reach.between(substitution.facility(report, left), substitution.facility(report, right));
  }

  @Override
  public Substitution substitution(Setting setting, List<Interval> reports) {
    Ends ends = Ends.of(reports);
    BiFunction<Ends, Interval, Exact> minimax =
        switch (objective) {
          case AVERAGE -> new AverageMinimax(ends, setting.street().end().millionths())::locate;
          case MAXIMUM -> (swapped, added) -> new MaximumRegret(swapped).minimaxLocation();
        };
    return (report, instead) ->
        minimax.apply(
            ends.swap(report == Influence.SILENT ? null : reports.get(report), instead), instead);
  }
}
