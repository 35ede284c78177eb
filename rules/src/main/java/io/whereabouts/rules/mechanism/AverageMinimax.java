package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.mechanism.AverageRegret.Pull;
import io.whereabouts.rules.street.Exact;

/**
 * Finds the minimax location for average cost (Algorithm 2, corrected): the last place where the
 * regret of being too far left still matches that of being too far right. After O(n) work here,
 * each search takes O(log n), also with one interval swapped for an end of the street.
 */
final class AverageMinimax {
  /** Every place where the curve can bend, in rising order, with the count of ends up to it. */
  private final long[] bends;

  private final int[] lowsAtMost;
  private final int[] highsAtMost;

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
  }

  /** The minimax location of the ends given to the constructor, or of a swap of them. */
  Exact locate(Ends ends) {
    AverageRegret regret = new AverageRegret(ends);
    int low = 0;
    int high = bends.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      Pull pull = bothWays(regret, middle);
      if (pull.sum() >= pull.count() * bends[middle]) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    // Up to the next bend the same ends pull, and they balance at their mean.
    Pull pull = bothWays(regret, low);
    // The sum can be past the range of Exact, so its whole part is divided first.
    return Exact.ofMillionths(pull.sum() / pull.count())
        .plus(Exact.ofMillionths(pull.sum() % pull.count()).dividedBy(pull.count()));
  }

  private Pull bothWays(AverageRegret regret, int bend) {
    Ends ends = regret.ends();
    return regret
        .rightward(ends.highs().countAtMost(bends[bend], highsAtMost[bend]))
        .plus(regret.leftward(ends.lows().countAtMost(bends[bend], lowsAtMost[bend])));
  }
}
