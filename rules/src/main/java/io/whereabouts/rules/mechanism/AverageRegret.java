package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/**
 * Max regret for average cost: Lemma 1, corrected for even n.
 *
 * <p>A facility is regretted most either when everyone is at their high end, for being too far
 * left, or at their low end, for being too far right. Between neighbouring ends each of the two is
 * linear. The lemma's weights (2 for an end, 1 for the median of an odd number) are got by summing
 * once over ⌊n/2⌋ ends and once over ⌈n/2⌉.
 */
record AverageRegret(Ends ends) implements RegretCurve {
  /**
   * The total distance from a place to {@code count} ends on one side, which add up to {@code sum}.
   */
  record Pull(long sum, long count) {
    Pull plus(Pull other) {
      return new Pull(sum + other.sum, count + other.count);
    }
  }

  /** The high ends of the lower half that lie right of a place, given how many do not. */
  Pull rightward(int highsAtMost) {
    int half = ends.size() / 2;
    return pull(ends.highs(), highsAtMost, half)
        .plus(pull(ends.highs(), highsAtMost, ends.size() - half));
  }

  /** The low ends of the upper half that lie at or left of a place, given how many do in all. */
  Pull leftward(int lowsAtMost) {
    int half = ends.size() / 2;
    return pull(ends.lows(), half, lowsAtMost)
        .plus(pull(ends.lows(), ends.size() - half, lowsAtMost));
  }

  private static Pull pull(Sorted ends, int from, int to) {
    return from >= to
        ? new Pull(0, 0)
        : new Pull(ends.sumOfLowest(to) - ends.sumOfLowest(from), to - from);
  }

  @Override
  public Exact at(Exact facility) {
    Pull right = rightward(ends.highs().countAtMost(facility.millionths()));
    Pull left = leftward(ends.lows().countAtMost(facility.millionths()));
    Exact tooFarLeft = Exact.ofMillionths(right.sum).minus(facility.times(right.count));
    Exact tooFarRight = facility.times(left.count).minus(Exact.ofMillionths(left.sum));
    return tooFarLeft.max(tooFarRight).dividedBy(ends.size());
  }

  @Override
  public Exact minimaxLocation() {
    return new AverageMinimax(ends, ends.highs().at(ends.size() - 1)).locate(ends);
  }
}
