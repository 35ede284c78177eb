package io.whereabouts.rules.audit;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * The intervals that an audit tries: all those whose ends are on eighths of delta, counted from the
 * start and the middle of the street, or on a grid's points and ties. Where that would be too many,
 * only the stretches around five places are kept, with a few points between them.
 */
final class Lattice {
  private static final int MAX_PLACES = 260;
  private static final int COARSE_STEPS = 16;

  final List<Interval> intervals = new ArrayList<>();
  final long[] places;

  /** Whether the whole street is covered alike. */
  final boolean whole;

  private final long delta;
  private final List<Interval> plainestFirst;

  /** For the grids of all these draws, which differ in nothing else. */
  Lattice(Mechanism mechanism, List<Setting> draws) {
    this(mechanism, draws, false);
  }

  /** The same, and if it is fine, with a place just either side of a grid's points and ties. */
  Lattice(Mechanism mechanism, List<Setting> draws, boolean fine) {
    Setting setting = draws.get(0);
    long length = setting.street().length().millionths();
    delta = setting.street().delta().millionths();

    NavigableSet<Long> all = new TreeSet<>(List.of(0L, length));
    boolean covered = true;
    if (delta > 0) {
      for (Exact anchor : List.of(Exact.ZERO, setting.street().middle())) {
        covered &= addSeries(all, anchor, setting.street().delta().dividedBy(8), length);
      }
      all.add(length - delta);
    }
    for (Setting draw : draws) {
      FoundGrid grid = FoundGrid.of(mechanism, draw).orElse(null);
      if (grid != null) {
        covered &= addSeries(all, grid.first(), grid.spacing().dividedBy(2), length);
        if (fine) {
          for (int side : List.of(-1, 1)) {
            addSeries(
                all,
                grid.first().plus(grid.hair().times(side)),
                grid.spacing().dividedBy(2),
                length);
          }
        }
      }
    }
    if (!covered || all.size() <= COARSE_STEPS) {
      LongStream.range(0, COARSE_STEPS).forEach(step -> all.add(length * step / COARSE_STEPS));
    }
    whole = covered;
    places = all.stream().mapToLong(Long::longValue).toArray();
    for (long low : places) {
      all.subSet(low, true, low + delta, true)
          .forEach(high -> intervals.add(Interval.ofMillionths(low, high)));
    }
    plainestFirst = intervals.stream().sorted(Comparator.comparingInt(Profiles::clutter)).toList();
  }

  /** Returns whether the whole series was added. */
  private static boolean addSeries(Set<Long> places, Exact anchor, Exact step, long length) {
    Exact unit = step.max(Exact.ofMillionths(1));
    boolean whole = Exact.ofMillionths(length).dividedBy(unit).floor() <= MAX_PLACES;
    int reach = whole ? MAX_PLACES : 16;
    for (int quarter = 0; quarter <= 4; quarter++) {
      long centre = Exact.ofMillionths(length * quarter / 4).minus(anchor).dividedBy(unit).floor();
      for (long count = centre - reach; count <= centre + reach; count++) {
        // A tie with more than six decimal places is stood in for by the places either side.
        Exact place = anchor.plus(unit.times(count));
        long below = place.millionths();
        long above = Exact.ofMillionths(below).equals(place) ? below : below + 1;
        LongStream.of(below, above).filter(end -> end >= 0 && end <= length).forEach(places::add);
      }
    }
    return whole;
  }

  /** In this order, the first witness that is found is the easiest to read. */
  List<Interval> plainestFirst() {
    return plainestFirst;
  }

  int size() {
    return intervals.size();
  }

  /** Any interval, though more often a point, one of full width, or one at an end of the street. */
  Interval any(Random random) {
    int index =
        switch (random.nextInt(8)) {
          case 0 -> 0;
          case 1 -> places.length - 1;
          default -> random.nextInt(places.length);
        };
    return from(index, random);
  }

  /** An interval that overlaps or nearly touches this one. */
  Interval near(Interval other, Random random) {
    long end = (random.nextBoolean() ? other.low() : other.high()).millionths();
    return from(shifted(end, random.nextInt(25) - 12), random);
  }

  /** This one, with one end or both moved a little. */
  Interval nudged(Interval interval, Random random) {
    int by = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(4));
    int which = random.nextInt(3);
    long low = places[shifted(interval.low().millionths(), which == 0 ? 0 : by)];
    long high = places[shifted(interval.high().millionths(), which == 1 ? 0 : by)];
    return low <= high && high - low <= delta ? Interval.ofMillionths(low, high) : interval;
  }

  private int shifted(long place, int by) {
    return Math.max(0, Math.min(places.length - 1, Arrays.binarySearch(places, place) + by));
  }

  private Interval from(int index, Random random) {
    int direction = random.nextBoolean() ? 1 : -1;
    int most = 0;
    for (int next = index + direction;
        next >= 0 && next < places.length && Math.abs(places[next] - places[index]) <= delta;
        next += direction) {
      most++;
    }
    int steps =
        switch (random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> most;
          default -> random.nextInt(most + 1);
        };
    long other = places[index + direction * steps];
    return Interval.ofMillionths(Math.min(places[index], other), Math.max(places[index], other));
  }
}
