package io.whereabouts.rules.audit;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Everything that one player can bring about on the lattice, with the others' reports fixed. */
final class Options {
  /** A searched reach is right to a millionth at each end, so a smaller gain is not believed. */
  private static final Exact LEAST_GAIN = Exact.ofMillionths(2);

  private final Mechanism mechanism;
  private final Setting setting;
  private final List<Interval> lattice;
  private final List<Interval> others;
  private final int seat;
  private final Exact[] outcomes;

  /** Each facility that can be had, and the plainest report that gives it. */
  private final NavigableMap<Exact, Interval> reportFor = new TreeMap<>();

  Options(Mechanism mechanism, Setting setting, Lattice lattice, List<Interval> others, int seat) {
    this.mechanism = mechanism;
    this.setting = setting;
    this.lattice = lattice.plainestFirst();
    this.others = others;
    this.seat = seat;
    outcomes = new Exact[lattice.size()];
    List<Interval> reports = with(this.lattice.get(0));
    for (int own = 0; own < outcomes.length; own++) {
      reports.set(seat, this.lattice.get(own));
      outcomes[own] = mechanism.place(setting, reports);
      reportFor.putIfAbsent(outcomes[own], this.lattice.get(own));
    }
  }

  /** A lie that lowers the cost somewhere in a known interval. If there is one, an end shows it. */
  Optional<Lie> againstVeryWeakDominance() {
    for (int own = 0; own < outcomes.length; own++) {
      Interval known = lattice.get(own);
      for (Location end : List.of(known.low(), known.high())) {
        Exact best = nearest(end.exact());
        Exact honest = end.exact().distanceTo(outcomes[own]);
        if (end.exact().distanceTo(best).isBelow(honest)) {
          return Optional.of(
              new Lie(
                  seat,
                  known,
                  others,
                  requireNonNull(reportFor.get(best)),
                  Optional.of(end),
                  outcomes[own],
                  best,
                  honest,
                  end.exact().distanceTo(best)));
        }
      }
    }
    return Optional.empty();
  }

  /** A lie that lowers max regret. */
  Optional<Lie> againstMinimaxDominance() {
    Reach searched = null;
    for (int own = 0; own < outcomes.length; own++) {
      if (gain(own, location -> nearest(location.exact())).isPresent()) {
        // The lattice may lack the best report for an end, which would make a false witness.
        Reach wider =
            searched == null
                ? Influence.searched(mechanism, setting, with(lattice.get(own))).of(seat)
                : searched;
        searched = wider;
        Optional<Lie> lie =
            gain(
                own,
                location ->
                    nearer(location.exact(), nearest(location.exact()), wider.nearestTo(location)));
        if (lie.isPresent()) {
          return lie;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Regret at the low end is the facility's distance past "left", and at the high end its distance
   * short of "right". So max regret is least as near halfway between them as can be had.
   */
  private Optional<Lie> gain(int own, Reach reach) {
    Interval known = lattice.get(own);
    Exact left =
        known.low().exact().plus(known.low().exact().distanceTo(reach.nearestTo(known.low())));
    Exact right =
        known.high().exact().minus(known.high().exact().distanceTo(reach.nearestTo(known.high())));
    UnaryOperator<Exact> maxRegret = facility -> facility.minus(left).max(right.minus(facility));
    Exact best = nearest(left.plus(right).dividedBy(2));
    Exact honest = maxRegret.apply(outcomes[own]);
    return maxRegret.apply(best).plus(LEAST_GAIN).isBelow(honest)
        ? Optional.of(
            new Lie(
                seat,
                known,
                others,
                requireNonNull(reportFor.get(best)),
                Optional.empty(),
                outcomes[own],
                best,
                honest,
                maxRegret.apply(best)))
        : Optional.empty();
  }

  private Exact nearest(Exact place) {
    return nearer(
        place,
        Objects.requireNonNullElseGet(reportFor.floorKey(place), reportFor::firstKey),
        Objects.requireNonNullElseGet(reportFor.ceilingKey(place), reportFor::lastKey));
  }

  private static Exact nearer(Exact place, Exact one, Exact other) {
    return place.distanceTo(other).isBelow(place.distanceTo(one)) ? other : one;
  }

  private List<Interval> with(Interval own) {
    List<Interval> reports = new ArrayList<>(others);
    reports.add(seat, own);
    return reports;
  }
}
