package io.whereabouts.engine.plan;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.util.List;

/** Parsers for the values of keys. Each refuses with a sentence that names the key. */
final class Values {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(1_000_000_000);
  private static final int PLACES = 6;

  private Values() {}

  /** Up to a line of text, without control characters. */
  static String text(String key, String value) {
    if (value.codePointCount(0, value.length()) > Limits.TEXT_CHARACTERS) {
      throw new IllegalArgumentException(
          key + " is too long. Use up to " + Limits.TEXT_CHARACTERS + " characters.");
    }
    return value.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }

  /** A decimal of up to six places. */
  static Exact decimal(String key, String value) {
    BigDecimal number = number(key, value, "Use a number such as 10 or 2.5.");
    if (number.scale() > PLACES) {
      throw refusal(key, value, "has more than 6 decimal places. Round it.");
    }
    if (number.abs().compareTo(LARGEST) > 0) {
      throw refusal(key, value, "is far too large.");
    }
    return Exact.of(number);
  }

  static Exact notNegative(String key, String value) {
    Exact number = decimal(key, value);
    if (number.isBelow(Exact.ZERO)) {
      throw refusal(key, value, "is negative. Use 0 or more.");
    }
    return number;
  }

  /** A whole number from 1 up. */
  static int count(String key, String value, int most, String alternative) {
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
  static String choice(String key, String value, List<String> choices) {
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
  static String name(String key, String value) {
    if (!value.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,39}")) {
      throw new IllegalArgumentException(
          key
              + " cannot be "
              + Spelling.quote(value)
              + ". Use up to 40 letters, digits, hyphens and underscores.");
    }
    return value;
  }

  static boolean yes(String key, String value) {
    if (Spelling.match(value, List.of("y", "1", "ja", "sí", "si")).isPresent()) {
      return true;
    }
    return Spelling.match(value, List.of("n", "0", "nein")).isEmpty()
        && List.of("true", "yes", "on")
            .contains(choice(key, value, List.of("true", "false", "yes", "no", "on", "off")));
  }

  static boolean isWord(String value, String word) {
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

  static IllegalArgumentException refusal(String key, String value, String fault) {
    return new IllegalArgumentException(key + " (" + value + ") " + fault);
  }
}
