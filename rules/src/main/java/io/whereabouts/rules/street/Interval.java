package io.whereabouts.rules.street;

/** A stretch of street, ends included. A point is an interval. */
public record Interval(Location low, Location high) {
  /** Refuses ends in the wrong order with {@link IllegalArgumentException}. */
  public Interval {
    if (low.compareTo(high) > 0) {
      throw new IllegalArgumentException(
          "[" + low + ", " + high + "] is reversed: the low end must come first.");
    }
  }

  /** The interval between two decimals. */
  public static Interval of(String low, String high) {
    return new Interval(Location.of(low), Location.of(high));
  }

  /** The interval between two places given in millionths. */
  public static Interval ofMillionths(long low, long high) {
    return new Interval(new Location(low), new Location(high));
  }

  /** The interval that holds one place. */
  public static Interval point(Location location) {
    return new Interval(location, location);
  }

  /** Halfway between the ends. */
  public Exact midpoint() {
    return Exact.ofMillionths(low.millionths() + high.millionths()).dividedBy(2);
  }

  /** The distance between the ends. */
  public Exact width() {
    return high.exact().minus(low.exact());
  }

  /** Whether the place is inside or at an end. */
  public boolean contains(Location location) {
    return low.compareTo(location) <= 0 && location.compareTo(high) <= 0;
  }

  @Override
  public String toString() {
    return "[" + low + ", " + high + "]";
  }
}
