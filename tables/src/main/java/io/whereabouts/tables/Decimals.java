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

  private Decimals() {}

  /** Parses the text, or throws {@link NumberFormatException} with a sentence fit to show. */
  public static BigDecimal parse(String text, Mark mark) {
    String number = text.replace('−', '-').replace('\u00A0', ' ').strip();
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
