package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Makes text and numbers fit for a terminal, the same in any locale. */
public final class TerminalText {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private TerminalText() {}

  /** The text on one line, with a question mark for whatever could command or reorder a screen. */
  public static String safe(String text) {
    return CONTROLS.matcher(text).replaceAll("?");
  }

  /** A number to two decimal places, or to three digits if that says more. */
  public static String brief(double value) {
    BigDecimal number = sixPlaces(value);
    return plain(
        Math.abs(value) >= 1
            ? number.setScale(2, RoundingMode.HALF_UP)
            : number.round(new MathContext(3)));
  }

  /** How many of a thing, as in "1 bot" and "2 bots". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String points(double points) {
    String number = brief(points);
    return number + (number.equals("1") ? " point" : " points");
  }

  static String exact(double value) {
    return plain(sixPlaces(value));
  }

  static String exact(Interval interval) {
    return interval.getLow() == interval.getHigh()
        ? exact(interval.getLow())
        : "[" + exact(interval.getLow()) + ", " + exact(interval.getHigh()) + "]";
  }

  private static BigDecimal sixPlaces(double value) {
    return BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
