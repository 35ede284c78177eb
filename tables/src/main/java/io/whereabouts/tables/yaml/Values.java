package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.util.List;

/** Parsers for the values of keys. Each refuses with a sentence that names the key. */
public final class Values {
  static final int LARGEST = 1_000_000_000;
  private static final int PLACES = 6;
  static final int LINE_CHARACTERS = 120;
  static final String NAME = "[A-Za-z0-9][A-Za-z0-9_-]{0,39}";
  static final List<String> YES = List.of("y", "1", "ja", "sí", "si");
  static final List<String> NO = List.of("n", "0", "nein");
  static final List<String> SWITCHES = List.of("true", "false", "yes", "no", "on", "off");

  private Values() {}

  /** Up to a line of text, without control characters. */
  static String text(String key, String value) {
    if (value.codePointCount(0, value.length()) > LINE_CHARACTERS) {
      throw new IllegalArgumentException(
          key + " is too long. Use up to " + LINE_CHARACTERS + " characters.");
    }
    return value.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }

  /** A decimal of up to six places. */
  static BigDecimal decimal(String key, String value) {
    BigDecimal number = number(key, value, "Use a number such as 10 or 2.5.");
    if (number.scale() > PLACES) {
      throw refusal(key, value, "has more than 6 decimal places. Round it.");
    }
    if (number.abs().compareTo(BigDecimal.valueOf(LARGEST)) > 0) {
      throw refusal(key, value, "is far too large.");
    }
    return number;
  }

  static BigDecimal notNegative(String key, String value) {
    BigDecimal number = decimal(key, value);
    if (number.signum() < 0) {
      throw refusal(key, value, "is negative. Use 0 or more.");
    }
    return number;
  }

  /** A whole number from 1 up. */
  public static int count(String key, String value, int most, String alternative) {
    String advice = "Use a whole number from 1 to " + most + alternative + ".";
    if (Decimals.couldBeThousands(value)
        && Decimals.asThousands(value).compareTo(BigDecimal.valueOf(most)) <= 0) {
      throw new IllegalArgumentException(key + ": " + Decimals.bothReadings(value));
    }
    BigDecimal number = number(key, value, advice);
    if (number.scale() > 0
        || number.signum() <= 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw refusal(key, value, "is not allowed. " + advice);
    }
    return number.intValueExact();
  }

  /** One of the choices, in its own spelling. */
  public static String choice(String key, String value, List<String> choices) {
    return Spelling.match(value, choices)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    key
                        + " cannot be "
                        + Spelling.quote(value)
                        + ". "
                        + Spelling.suggest(value, choices)));
  }

  /** A short name that is safe in a link, a column and a file. */
  public static String name(String key, String value) {
    if (!value.matches(NAME)) {
      throw new IllegalArgumentException(
          key
              + " cannot be "
              + Spelling.quote(value)
              + ". Use up to 40 letters, digits, hyphens and underscores.");
    }
    return value;
  }

  static boolean yes(String key, String value) {
    if (Spelling.match(value, YES).isPresent()) {
      return true;
    }
    return Spelling.match(value, NO).isEmpty()
        && List.of("true", "yes", "on").contains(choice(key, value, SWITCHES));
  }

  /** Whether the value is this word, in any case. */
  public static boolean isWord(String value, String word) {
    return Spelling.fold(value).equals(word);
  }

  static BigDecimal number(String key, String value, String advice) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException(key + " has no value. " + advice);
    }
    try {
      return Decimals.parse(value, Decimals.Mark.EITHER).stripTrailingZeros();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(key + ": " + e.getMessage() + " " + advice, e);
    }
  }

  /** A refusal that reads {@code key (value) fault}. */
  public static IllegalArgumentException refusal(String key, String value, String fault) {
    return new IllegalArgumentException(key + " (" + value + ") " + fault);
  }
}
