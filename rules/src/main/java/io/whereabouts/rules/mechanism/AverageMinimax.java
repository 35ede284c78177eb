package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.mechanism.AverageRegret.Pull;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/**
 * Finds the minimax location for average cost (Algorithm 2, corrected): the last place where the
 * regret of being too far left still matches that of being too far right. After O(n) work here,
 * each search takes O(log n), also with one interval swapped for another.
 */
final class AverageMinimax {
  /** Every place where the curve can bend, in rising order, with the count of ends up to it. */
  private final long[] bends;

  private final int[] lowsAtMost;
  private final int[] highsAtMost;

  /**
   * The last bend before the minimax location. A swap seldom moves that far, so it is tried first.
   */
  private final int unswapped;

  AverageMinimax(Ends ends, long streetEnd) {
    int count = ends.size();
    bends = new long[2 * count + 2];
    lowsAtMost = new int[bends.length];
    highsAtMost = new int[bends.length];
    int lows = 0;
    int highs = 0;
    long place = 0;
    for (int i = 0; i < bends.length; i++) {
      while (lows < count && ends.lows().at(lows) <= place) {
        lows++;
      }
      while (highs < count && ends.highs().at(highs) <= place) {
        highs++;
      }
      bends[i] = place;
      lowsAtMost[i] = lows;
      highsAtMost[i] = highs;
      place =
          Math.min(
              lows < count ? ends.lows().at(lows) : streetEnd,
              highs < count ? ends.highs().at(highs) : streetEnd);
    }
    unswapped = lastReached(new AverageRegret(ends), count);
  }

  /** The minimax location of the ends given to the constructor. */
  Exact locate(Ends ends) {
    return locate(ends, Interval.point(Location.ZERO));
  }

  /** The same for a swap of them, which put this interval in. */
  Exact locate(Ends ends, Interval added) {
    AverageRegret regret = new AverageRegret(ends);
    int low = lastReached(regret, unswapped);

    long bend = bends[low];
    for (long end : new long[] {added.low().millionths(), added.high().millionths()}) {
      if (end > bend
          && end < bends[Math.min(low + 1, bends.length - 1)]
          && reaches(bothWays(regret, low, end), end)) {
        bend = end;
      }
    }
    // Up to the next bend the same ends pull, and they balance at their mean.
    Pull pull = bothWays(regret, low, bend);
    // The sum can be past the range of Exact, so its whole part is divided first.
    return Exact.ofMillionths(pull.sum() / pull.count())
        .plus(Exact.ofMillionths(pull.sum() % pull.count()).dividedBy(pull.count()));
  }

  /** Searches outwards from a guess in doubling steps, and then between the last two by halves. */
  private int lastReached(AverageRegret regret, int guess) {
    int low = 0;
    int high = bends.length - 1;
    int probe = guess;
    for (long step = 1; low < high; step *= 2) {
      if (reaches(bothWays(regret, probe, bends[probe]), bends[probe])) {
        low = probe;
        probe = (int) Math.min(low + step, (low + high + 1) >>> 1);
      } else {
        high = probe - 1;
        probe = (int) Math.max(probe - step, (low + high + 1) >>> 1);
      }
    }
    return low;
  }

  private static boolean reaches(Pull pull, long place) {
    return pull.sum() >= pull.count() * place;
  }

  /** At a place from this bend up to the next. */
  private Pull bothWays(AverageRegret regret, int bend, long place) {
    Ends ends = regret.ends();
    return regret
        .rightward(ends.highs().countAtMost(place, highsAtMost[bend]))
        .plus(regret.leftward(ends.lows().countAtMost(place, lowsAtMost[bend])));
  }
}
