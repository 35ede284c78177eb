package io.whereabouts.rules.street;

import java.util.List;
import java.util.Optional;

/** The street from 0 to {@code length}, on which no interval is wider than {@code delta}. */
public record Street(Exact length, Exact delta) {
  /** The longest street. */
  public static final Exact MAX_LENGTH = Exact.of(1_000_000);

  /**
   * Refuses a length or delta that the rules do not allow with {@link IllegalArgumentException}.
   */
  public Street {
    if (!Exact.ZERO.isBelow(length) || MAX_LENGTH.isBelow(length)) {
      throw new IllegalArgumentException(
          "length (" + length + ") is out of range. Use a length above 0 and up to 1000000.");
    }
    if (delta.isBelow(Exact.ZERO) || length.isBelow(delta)) {
      String fault = length.isBelow(delta) ? "longer than the street (" + length + ")" : "negative";
      throw new IllegalArgumentException(
          "delta (" + delta + ") is " + fault + ". Use a delta from 0 to " + length + ".");
    }
    for (Exact value : List.of(length, delta)) {
      if (!Exact.ofMillionths(value.millionths()).equals(value)) {
        throw new IllegalArgumentException("length and delta can have at most 6 decimal places.");
      }
    }
  }

  /** The street with this length and delta, written as decimals. */
  public static Street of(String length, String delta) {
    return new Street(Exact.of(length), Exact.of(delta));
  }

  /** The right end. */
  public Location end() {
    return new Location(length.millionths());
  }

  /** Halfway along. */
  public Exact middle() {
    return length.dividedBy(2);
  }

  /** Says why the interval is not allowed on this street, or nothing if it is. */
  public Optional<String> faultOf(Interval interval) {
    if (interval.low().millionths() < 0 || interval.high().millionths() > length.millionths()) {
      return Optional.of(interval + " is off the street, which runs from 0 to " + length + ".");
    }
    if (delta.isBelow(interval.width())) {
      return Optional.of(
          interval + " is " + interval.width() + " wide, and the most allowed is " + delta + ".");
    }
    return Optional.empty();
  }
}
