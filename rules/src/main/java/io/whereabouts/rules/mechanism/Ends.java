package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The low ends and the high ends of some intervals, each sorted: the paper's L and R. */
record Ends(Sorted lows, Sorted highs) {
  static Ends of(List<Interval> intervals) {
    return new Ends(
        Sorted.of(intervals, interval -> interval.low().millionths()),
        Sorted.of(intervals, interval -> interval.high().millionths()));
  }

  int size() {
    return lows.size();
  }

  /** The ends with an interval put in, and one of the intervals taken out unless it is null. */
  Ends swap(@Nullable Interval out, Interval in) {
    return new Ends(
        lows.swap(out == null ? Sorted.NONE : out.low().millionths(), in.low().millionths()),
        highs.swap(out == null ? Sorted.NONE : out.high().millionths(), in.high().millionths()));
  }
}
