package io.whereabouts.rules.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Numbers of at least 0 in rising order. Swapping one for another takes constant time, as do order
 * statistics and sums afterwards, which is how every player's regret fits in O(n log n).
 */
final class Sorted {
  /** In place of a number to take out or put in. */
  static final long NONE = -1;

  private static final int DIGIT_BITS = 11;

  private final long[] values;
  private final long[] sums;
  private final long removed;
  private final long added;

  private Sorted(long[] values, long[] sums, long removed, long added) {
    this.values = values;
    this.sums = sums;
    this.removed = removed;
    this.added = added;
  }

  static <T> Sorted of(List<T> items, ToLongFunction<T> number) {
    long[] values = new long[items.size()];
    int next = 0;
    for (T item : items) {
      values[next++] = number.applyAsLong(item);
    }
    values = sorted(values);
    long[] sums = new long[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = Math.addExact(sums[i], values[i]);
    }
    return new Sorted(values, sums, NONE, NONE);
  }

  /**
   * Many numbers are sorted digit by digit, which takes a third of the time that comparing them
   * does.
   */
  static long[] sorted(long[] numbers) {
    if (numbers.length < 1 << DIGIT_BITS) {
      Arrays.sort(numbers);
      return numbers;
    }
    int bits =
        Long.SIZE
            - Long.numberOfLeadingZeros(Arrays.stream(numbers).reduce(0, (all, one) -> all | one));
    int mask = (1 << DIGIT_BITS) - 1;
    long[] from = numbers;
    long[] to = new long[numbers.length];
    for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
      int[] starts = new int[mask + 2];
      for (long number : from) {
        starts[((int) (number >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (long number : from) {
        to[starts[(int) (number >>> shift) & mask]++] = number;
      }
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  /** The original numbers less one copy of {@code out}, plus {@code in}. */
  Sorted swap(long out, long in) {
    return new Sorted(values, sums, out, in);
  }

  int size() {
    return kept() + (added == NONE ? 0 : 1);
  }

  long at(int index) {
    if (added == NONE) {
      return keptAt(index);
    }
    long atLeast = index == 0 ? added : Math.max(added, keptAt(index - 1));
    return index == kept() ? atLeast : Math.min(atLeast, keptAt(index));
  }

  long sumOfLowest(int count) {
    if (added == NONE || count == 0) {
      return keptSum(count);
    }
    long withAdded = keptSum(count - 1) + added;
    return count > kept() ? withAdded : Math.min(withAdded, keptSum(count));
  }

  /** How many numbers are at most {@code limit}, by binary search. */
  int countAtMost(long limit) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return countAtMost(limit, low);
  }

  /** The same in constant time, given the answer from before the swap. */
  int countAtMost(long limit, int beforeSwap) {
    return beforeSwap
        - (removed != NONE && removed <= limit ? 1 : 0)
        + (added != NONE && added <= limit ? 1 : 0);
  }

  private int kept() {
    return values.length - (removed == NONE ? 0 : 1);
  }

  private long keptAt(int index) {
    return removed == NONE || values[index] < removed ? values[index] : values[index + 1];
  }

  private long keptSum(int count) {
    return removed == NONE ? sums[count] : Math.max(sums[count], sums[count + 1] - removed);
  }
}
