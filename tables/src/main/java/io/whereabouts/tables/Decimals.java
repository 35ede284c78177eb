package io.whereabouts.tables;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people and spreadsheets write them. */
public final class Decimals {
  /** The sign between the whole part and the places. */
  public enum Mark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA,
    /** Not known: a point is a decimal point, and so is a comma that cannot group thousands. */
    EITHER
  }

  private static final int MAX_CHARACTERS = 60;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,.'’_\\p{Zs}])\\d{3}(?:\\1\\d{3})*([.,]\\d+)?");

  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_PLACES = Pattern.compile("[+-]?\\d*([.,])\\d+");

  private Decimals() {}

  /** Whether the number is written as an export writes it, like -12.5. */
  public static boolean isPlain(String number) {
    int first = number.startsWith("-") ? 1 : 0;
    int point = number.indexOf('.');
    for (int index = first; index < number.length(); index++) {
      if (index != point && (number.charAt(index) < '0' || number.charAt(index) > '9')) {
        return false;
      }
    }
    return number.length() > first && number.length() <= MAX_CHARACTERS && !number.endsWith(".");
  }

  /** The millionths in up to nine digits, with perhaps a point and up to six more; otherwise -1. */
  public static long plainMillionths(String number) {
    int point = number.indexOf('.');
    int whole = point < 0 ? number.length() : point;
    int places = point < 0 ? 0 : number.length() - point - 1;
    if (whole < 1 || whole > 9 || places > 6) {
      return -1;
    }
    long value = 0;
    for (int index = 0; index < number.length(); index++) {
      int digit = number.charAt(index) - '0';
      if (index != point) {
        if (digit < 0 || digit > 9) {
          return -1;
        }
        value = 10 * value + digit;
      }
    }
    for (; places < 6; places++) {
      value *= 10;
    }
    return value;
  }

  /** Whether the number is like 1.500 or 1,500, whose mark could be of either kind. */
  public static boolean couldBeThousands(String number) {
    int mark = number.length() - 4;
    return mark > 0
        && (number.charAt(mark) == '.' || number.charAt(mark) == ',')
        && COULD_BE_THOUSANDS.matcher(number).matches();
  }

  /** The value of such a number if its mark groups thousands. */
  public static BigDecimal asThousands(String number) {
    return new BigDecimal(number.replaceAll("[.,]", ""));
  }

  /** A sentence that gives the two values of such a number. */
  public static String bothReadings(String number) {
    BigDecimal decimal = new BigDecimal(number.replace(',', '.')).stripTrailingZeros();
    // A fourth place cannot be taken for thousands.
    String safe = decimal.scale() == 3 ? decimal + "0" : decimal.toPlainString();
    return "%s could mean %s or %s. Write %s."
        .formatted(
            Spelling.quote(number),
            asThousands(number),
            decimal.toPlainString(),
            decimal.scale() == 3 ? asThousands(number) + " or " + safe : "one of those");
  }

  /** The decimal mark that a number proves its writer to use, as 0,5 does and 1,500 does not. */
  public static Mark markShownBy(String number) {
    Matcher places = WITH_PLACES.matcher(number);
    if (!places.matches() || couldBeThousands(number)) {
      return Mark.EITHER;
    }
    return places.group(1).equals(".") ? Mark.POINT : Mark.COMMA;
  }

  /** Parses the text, or throws {@link NumberFormatException} with a sentence fit to show. */
  public static BigDecimal parse(String text, Mark mark) {
    String narrow = Spelling.narrowed(text);
    if (!narrow.equals(text) && couldBeThousands(narrow)) {
      throw new NumberFormatException(bothReadings(narrow));
    }
    String number = narrow.replace('−', '-').replace('\u00A0', ' ').strip();
    if (number.length() <= MAX_CHARACTERS) {
      number = ungrouped(number, mark);
      if (mark != Mark.POINT) {
        number = number.replace(',', '.');
      }
      if (PLAIN.matcher(number).matches()) {
        return new BigDecimal(number);
      }
    }
    throw new NumberFormatException(Spelling.quote(text) + " is not a number.");
  }

  private static String ungrouped(String number, Mark mark) {
    Matcher grouped = GROUPED.matcher(number);
    if (!grouped.matches()) {
      return number;
    }
    String separator = grouped.group(1);
    String places = grouped.group(2);
    if (places != null) {
      return places.startsWith(separator)
          ? number
          : number.replace(separator, "").replace(',', '.');
    }
    if (number.indexOf(separator) == number.lastIndexOf(separator)) {
      if (separator.equals(",") && mark == Mark.EITHER) {
        throw new NumberFormatException(
            "%s could mean %s or %s. Write one of those."
                .formatted(
                    Spelling.quote(number), number.replace(",", ""), number.replace(',', '.')));
      }
      if (separator.equals(mark == Mark.COMMA ? "," : ".")) {
        return number;
      }
    }
    return number.replace(separator, "");
  }
}
