package io.whereabouts.rules.street;

/** A place that can be typed or dealt: a decimal of up to six places. */
public record Location(long millionths) implements Comparable<Location> {
  /** The left end of every street. */
  public static final Location ZERO = new Location(0);

  private static final double MILLION = 1e6;

  /**
   * The place written as a decimal, such as {@code "41.5"}.
   *
   * @throws IllegalArgumentException if it is no number, is far too large or has more than six
   *     places
   */
  public static Location of(String decimal) {
    Exact exact;
    try {
      exact = Exact.of(decimal);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          decimal
              + " is not a place on any street: it is too large or has too many decimal places.",
          e);
    }
    Location location = new Location(exact.millionths());
    if (!location.exact().equals(exact)) {
      throw new IllegalArgumentException(decimal + " has more than 6 decimal places.");
    }
    return location;
  }

  /**
   * The place nearest to a double, so that 41.1 + 0.2 is 41.3.
   *
   * @throws IllegalArgumentException if it is NaN or of size above 10¹²
   */
  public static Location nearest(double value) {
    if (!(Math.abs(value) <= 1e12)) {
      throw new IllegalArgumentException(value + " is not a place on any street.");
    }
    return new Location(Math.round(value * MILLION));
  }

  /** This as a number to reckon with. */
  public Exact exact() {
    return Exact.ofMillionths(millionths);
  }

  /** The nearest double, which {@link #nearest} turns back into this place. */
  public double toDouble() {
    return millionths / MILLION;
  }

  @Override
  public int compareTo(Location other) {
    return Long.compare(millionths, other.millionths);
  }

  @Override
  public String toString() {
    return exact().toString();
  }
}
