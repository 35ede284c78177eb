package io.whereabouts.rules.street;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number of size below 2.3 × 10¹², which holds the sum of two million locations.
 * Going past that throws {@link ArithmeticException}; nothing is ever rounded unless asked.
 *
 * <p>Midpoints and grid points of six-place decimals are whole numbers of quarter-millionths
 * ("ticks"), so most arithmetic is on one long. Only means leave a fraction of a tick.
 */
public final class Exact implements Comparable<Exact> {
  /** Nought. */
  public static final Exact ZERO = new Exact(0, null);

  private static final int BILLION = 1_000_000_000;
  private static final long TICKS_PER_MILLIONTH = 4;
  private static final long BILLIONTHS_PER_TICK = 250;
  private static final long TICKS_PER_UNIT = 4_000_000;
  private static final BigInteger BIG_TICKS_PER_UNIT = BigInteger.valueOf(TICKS_PER_UNIT);

  /** Fractions are reduced only past this size, since a gcd costs more than the rest together. */
  private static final int REDUCE_PAST_BITS = 128;

  /** Two numbers up to this can be multiplied, and two such products added, in a long. */
  private static final long SMALL = Integer.MAX_VALUE;

  /** A part of a tick, strictly between 0 and 1. */
  private sealed interface Fraction {
    BigInteger numerator();

    BigInteger denominator();
  }

  /** One whose denominator is at most {@link #SMALL}, as that of any group's mean is. */
  private record Small(long over, long under) implements Fraction {
    @Override
    public BigInteger numerator() {
      return BigInteger.valueOf(over);
    }

    @Override
    public BigInteger denominator() {
      return BigInteger.valueOf(under);
    }
  }

  private record Large(BigInteger numerator, BigInteger denominator) implements Fraction {}

  private final long ticks;
  private final @Nullable Fraction rest;

  private Exact(long ticks, @Nullable Fraction rest) {
    this.ticks = ticks;
    this.rest = rest;
  }

  /** A whole number. */
  public static Exact of(long whole) {
    return new Exact(Math.multiplyExact(whole, TICKS_PER_UNIT), null);
  }

  /** A decimal such as {@code "41.5"}. */
  public static Exact of(String decimal) {
    return of(new BigDecimal(decimal));
  }

  /** A decimal with at most 100 digits on either side of the point. */
  public static Exact of(BigDecimal decimal) {
    if (Math.abs((long) decimal.scale()) > 100) {
      throw new ArithmeticException("The number is too large or has too many decimal places.");
    }
    BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
    return ofTicks(
        plain.unscaledValue().multiply(BIG_TICKS_PER_UNIT), BigInteger.TEN.pow(plain.scale()));
  }

  /** So many millionths. */
  public static Exact ofMillionths(long millionths) {
    return new Exact(Math.multiplyExact(millionths, TICKS_PER_MILLIONTH), null);
  }

  private static Exact ofTicks(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return ofTicks(numerator.negate(), denominator.negate());
    }
    BigInteger[] parts = numerator.divideAndRemainder(denominator);
    long ticks = parts[0].longValueExact();
    BigInteger remainder = parts[1];
    if (remainder.signum() == 0) {
      return new Exact(ticks, null);
    }
    if (remainder.signum() < 0) {
      ticks = Math.decrementExact(ticks);
      remainder = remainder.add(denominator);
    }
    if (denominator.bitLength() > REDUCE_PAST_BITS) {
      BigInteger common = remainder.gcd(denominator);
      return new Exact(ticks, new Large(remainder.divide(common), denominator.divide(common)));
    }
    return denominator.bitLength() < Integer.SIZE
        ? new Exact(ticks, new Small(remainder.longValue(), denominator.longValue()))
        : new Exact(ticks, new Large(remainder, denominator));
  }

  /** So many ticks and over / under more, where under is above 0. */
  private static Exact ofTicks(long ticks, long over, long under) {
    long carried = Math.floorDiv(over, under);
    long left = over - carried * under;
    return new Exact(
        Math.addExact(ticks, carried),
        left == 0
            ? null
            : under <= SMALL
                ? new Small(left, under)
                : new Large(BigInteger.valueOf(left), BigInteger.valueOf(under)));
  }

  private BigInteger numerator() {
    BigInteger whole = BigInteger.valueOf(ticks);
    return rest == null ? whole : whole.multiply(rest.denominator()).add(rest.numerator());
  }

  private BigInteger denominator() {
    return rest == null ? BigInteger.ONE : rest.denominator();
  }

  /** The sum. */
  public Exact plus(Exact other) {
    if (rest == null || other.rest == null) {
      return new Exact(Math.addExact(ticks, other.ticks), rest == null ? other.rest : rest);
    }
    if (rest instanceof Small a && other.rest instanceof Small b) {
      long whole = Math.addExact(ticks, other.ticks);
      return a.under == b.under
          ? ofTicks(whole, a.over + b.over, a.under)
          : ofTicks(whole, a.over * b.under + b.over * a.under, a.under * b.under);
    }
    return ofTicks(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  /** The difference. */
  public Exact minus(Exact other) {
    if (other.rest == null) {
      return new Exact(Math.subtractExact(ticks, other.ticks), rest);
    }
    Fraction complement =
        other.rest instanceof Small small
            ? new Small(small.under - small.over, small.under)
            : new Large(other.denominator().subtract(other.rest.numerator()), other.denominator());

    return plus(new Exact(-1 - other.ticks, complement));
  }

  /** The size of the difference. */
  public Exact distanceTo(Exact other) {
    return compareTo(other) >= 0 ? minus(other) : other.minus(this);
  }

  /** The product. */
  public Exact times(long factor) {
    if (rest instanceof Small small && -SMALL <= factor && factor <= SMALL) {
      return ofTicks(Math.multiplyExact(ticks, factor), small.over * factor, small.under);
    }
    return rest == null
        ? new Exact(Math.multiplyExact(ticks, factor), null)
        : ofTicks(numerator().multiply(BigInteger.valueOf(factor)), denominator());
  }

  /** The product. */
  public Exact times(Exact other) {
    if (other.isWhole()) {
      return times(other.floor());
    }
    if (isWhole()) {
      return other.times(floor());
    }
    return ofTicks(
        numerator().multiply(other.numerator()),
        denominator().multiply(other.denominator()).multiply(BIG_TICKS_PER_UNIT));
  }

  private boolean isWhole() {
    return rest == null && ticks % TICKS_PER_UNIT == 0;
  }

  /** The quotient. */
  public Exact dividedBy(long divisor) {
    if (rest == null && ticks % divisor == 0) {
      return new Exact(ticks / divisor, null);
    }
    if (rest == null && divisor > 0) {
      return ofTicks(0, ticks, divisor);
    }
    if (rest instanceof Small small && 0 < divisor && divisor <= SMALL) {
      return ofTicks(
          Math.floorDiv(ticks, divisor),
          Math.floorMod(ticks, divisor) * small.under + small.over,
          small.under * divisor);
    }
    return ofTicks(numerator(), denominator().multiply(BigInteger.valueOf(divisor)));
  }

  /** The quotient. */
  public Exact dividedBy(Exact other) {
    if (other.isWhole()) {
      return dividedBy(other.floor());
    }
    return ofTicks(
        numerator().multiply(other.denominator()).multiply(BIG_TICKS_PER_UNIT),
        denominator().multiply(other.numerator()));
  }

  /** The lesser of the two. */
  public Exact min(Exact other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** The greater of the two. */
  public Exact max(Exact other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether this is strictly less than the other. */
  public boolean isBelow(Exact other) {
    return compareTo(other) < 0;
  }

  /** The greatest whole number that is not above this. */
  public long floor() {
    return Math.floorDiv(ticks, TICKS_PER_UNIT);
  }

  /** This in millionths, rounded down. */
  public long millionths() {
    return Math.floorDiv(ticks, TICKS_PER_MILLIONTH);
  }

  /** This in billionths, rounded half to even: the precision of stored and exported results. */
  public long billionths() {
    if (rest instanceof Small small) {
      long over = small.over * BILLIONTHS_PER_TICK;
      long below =
          Math.addExact(Math.multiplyExact(ticks, BILLIONTHS_PER_TICK), over / small.under);
      int side = Long.compare(2 * (over % small.under), small.under);
      return side > 0 || (side == 0 && below % 2 != 0) ? below + 1 : below;
    }
    return rest == null
        ? Math.multiplyExact(ticks, BILLIONTHS_PER_TICK)
        : rounded(9).unscaledValue().longValueExact();
  }

  /** This to so many decimal places, rounded half to even. */
  public BigDecimal rounded(int places) {
    BigDecimal divisor = new BigDecimal(denominator().multiply(BIG_TICKS_PER_UNIT));
    return new BigDecimal(numerator()).divide(divisor, places, RoundingMode.HALF_EVEN);
  }

  /** A close double, for drawing and statistics. */
  public double toDouble() {
    if (rest == null) {
      return (double) ticks / TICKS_PER_UNIT;
    }
    return rest.denominator().bitLength() < Long.SIZE
        ? (ticks + rest.numerator().doubleValue() / rest.denominator().doubleValue())
            / TICKS_PER_UNIT
        : rounded(18).doubleValue();
  }

  @Override
  public int compareTo(Exact other) {
    if (ticks != other.ticks) {
      return Long.compare(ticks, other.ticks);
    }
    if (rest == null || other.rest == null) {
      return Boolean.compare(rest != null, other.rest != null);
    }
    if (rest instanceof Small a && other.rest instanceof Small b) {
      return Long.compare(a.over * b.under, b.over * a.under);
    }
    BigInteger mine = rest.numerator().multiply(other.denominator());
    return mine.compareTo(other.rest.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exact exact && compareTo(exact) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(ticks);
  }

  /** A plain decimal of up to nine places, the same in every locale. */
  @Override
  public String toString() {
    long most = Long.MAX_VALUE / BILLIONTHS_PER_TICK - 1;
    if (ticks <= -most || ticks >= most) {
      return rounded(9).stripTrailingZeros().toPlainString();
    }
    long billionths = billionths();
    long size = Math.abs(billionths);
    int places = (int) (size % BILLION);
    if (places == 0) {
      return Long.toString(billionths / BILLION);
    }
    // The 1 of the billion keeps the zeros at the start of the places, and gives way to the point.
    places += BILLION;
    while (places % 10 == 0) {
      places /= 10;
    }
    StringBuilder text = new StringBuilder(billionths < 0 ? "-" : "").append(size / BILLION);
    int point = text.length();
    text.append(places).setCharAt(point, '.');
    return text.toString();
  }
}
