package io.whereabouts.rules.audit;

import io.whereabouts.rules.street.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lists of intervals that an audit goes through. */
final class Profiles {
  private Profiles() {}

  /** How many there are of this length, in every order. */
  static double count(Lattice lattice, int length) {
    return Math.pow(lattice.size(), length);
  }

  /** The one with this number, from 0. */
  static List<Interval> numbered(Lattice lattice, int length, long number) {
    List<Interval> profile = new ArrayList<>(length);
    for (long rest = number; profile.size() < length; rest /= lattice.size()) {
      profile.add(lattice.intervals.get((int) (rest % lattice.size())));
    }
    return profile;
  }

  /**
   * Mostly a few camps of like players, close together or evenly matched, since that is where one
   * player or one tie decides. Sometimes everybody differs.
   */
  static List<Interval> drawn(Lattice lattice, int length, Random random) {
    List<Interval> profile = new ArrayList<>(length);
    boolean loners = random.nextInt(8) == 0;
    Interval camp = lattice.any(random);
    while (profile.size() < length) {
      int left = length - profile.size();
      int size =
          loners
              ? 1
              : switch (random.nextInt(6)) {
                case 0 -> 1;
                case 1 -> length / 2;
                case 2 -> length / 2 + 1;
                case 3 -> left;
                case 4 -> (length - 1) / 2;
                default -> 1 + random.nextInt(left);
              };
      profile.addAll(Collections.nCopies(Math.min(size, left), camp));
      camp = random.nextBoolean() ? lattice.near(camp, random) : lattice.any(random);
    }
    return profile;
  }

  /** The profile with everybody who had one interval given another. */
  static List<Interval> replaced(List<Interval> profile, Interval old, Interval fresh) {
    return profile.stream().map(interval -> interval.equals(old) ? fresh : interval).toList();
  }

  /**
   * Makes a profile easier to tell, by fewer camps and rounder numbers, for as long as it still
   * serves.
   */
  static List<Interval> simplified(
      List<Interval> profile, Lattice lattice, int tries, Predicate<List<Interval>> serves) {
    List<Interval> best = profile;
    int left = tries;
    for (Interval camp : profile.stream().distinct().toList()) {
      for (Interval simpler : simpler(camp, best, lattice)) {
        List<Interval> trial = replaced(best, camp, simpler);
        if (left-- > 0 && serves.test(trial)) {
          best = trial;
          break;
        }
      }
    }
    return best;
  }

  private static List<Interval> simpler(Interval camp, List<Interval> profile, Lattice lattice) {
    Stream<Interval> others =
        profile.stream()
            .distinct()
            .filter(other -> clutter(other) <= clutter(camp) && !other.equals(camp))
            .limit(4);
    Stream<Interval> rounder =
        lattice.intervals.stream()
            .filter(other -> clutter(other) < clutter(camp))
            .sorted(Comparator.comparing(other -> other.midpoint().distanceTo(camp.midpoint())))
            .limit(12)
            .sorted(Comparator.comparingInt(Profiles::clutter));
    Stream<Interval> ends =
        Stream.of(lattice.intervals.get(0), lattice.intervals.get(lattice.size() - 1));
    return Stream.of(ends, others, rounder)
        .flatMap(Function.identity())
        .takeWhile(other -> !other.equals(camp))
        .distinct()
        .toList();
  }

  /** The significant digits that it takes to write an interval. */
  static int clutter(Interval interval) {
    return Stream.of(interval.low(), interval.high())
        .distinct()
        .mapToInt(end -> BigDecimal.valueOf(end.millionths()).stripTrailingZeros().precision())
        .sum();
  }
}
