package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Tries points and wide reports along the street, then bisects towards the place asked about. */
final class SearchedInfluence implements Influence {
  private static final int STOPS = 32;

  private final Mechanism mechanism;
  private final Setting setting;
  private final List<Interval> reports;

  SearchedInfluence(Mechanism mechanism, Setting setting, List<Interval> reports) {
    this.mechanism = mechanism;
    this.setting = setting;
    this.reports = reports;
  }

  @Override
  public Reach of(int report) {
    List<Interval> trial = new ArrayList<>(reports);
    if (report == SILENT) {
      trial.add(Interval.point(Location.ZERO));
    }
    int seat = report == SILENT ? reports.size() : report;
    return new Search(
        own -> {
          trial.set(seat, own);
          return mechanism.place(setting, Collections.unmodifiableList(trial));
        },
        setting.street());
  }

  private static final class Search implements Reach {
    private final Function<Interval, Exact> outcome;

    private final NavigableMap<Long, Exact> byPoint = new TreeMap<>();
    private final List<Exact> found = new ArrayList<>();

    Search(Function<Interval, Exact> outcome, Street street) {
      this.outcome = outcome;

      long length = street.length().millionths();
      long delta = street.delta().millionths();
      for (int stop = 0; stop <= STOPS; stop++) {
        byPoint.computeIfAbsent(length * stop / STOPS, this::tryPoint);
        long low = (length - delta) * stop / STOPS;
        found.add(outcome.apply(Interval.ofMillionths(low, low + delta)));
      }
    }

    @Override
    public Exact nearestTo(Location location) {
      Exact target = location.exact();
      List<Exact> near = new ArrayList<>(found);
      near.add(outcome.apply(Interval.point(location)));
      for (Map.Entry<Long, Exact> left : byPoint.entrySet()) {
        Map.Entry<Long, Exact> right = byPoint.higherEntry(left.getKey());
        near.add(left.getValue());
        if (right != null && left.getValue().isBelow(target) != right.getValue().isBelow(target)) {
          bisect(left.getKey(), right.getKey(), left.getValue().isBelow(target), target, near);
        }
      }
      return Collections.min(near, Comparator.comparing(target::distanceTo));
    }

    /** Closes in on the two neighbouring points whose facilities lie either side of the target. */
    private void bisect(
        long left, long right, boolean leftIsBelow, Exact target, List<Exact> near) {
      while (right - left > 1) {
        long middle = (left + right) / 2;
        Exact facility = tryPoint(middle);
        near.add(facility);
        if (facility.isBelow(target) == leftIsBelow) {
          left = middle;
        } else {
          right = middle;
        }
      }
    }

    private Exact tryPoint(long place) {
      return outcome.apply(Interval.ofMillionths(place, place));
    }
  }
}
