package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time as people type it: 90, 90s, 1:30 or 1 min 30 s. */
final class Durations {
  static final List<String> UNTIMED = List.of("none", "unlimited", "no limit");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,2}):(?=\\d\\d:))?(\\d{1,4}):([0-5]\\d)(?: ?(?:min|mins|minutes))?");
  private static final String NUMBER = "([\\d.,]+) ?";
  private static final Pattern UNITS =
      Pattern.compile(
          ("(?:#(?:h|hrs?|hours?|std|stunden?|horas?)\\.? ?)?"
                  + "(?:#(?:m|mins?|minutes?|minuten|minutos?)\\.? ?)?"
                  + "(?:#(?:s|secs?|seconds?|sek|sekunden?|seg|segundos?)\\.? ?)?"
                  + "(?:#(?:ms|milliseconds?))?")
              .replace("#", NUMBER));

  /** Seconds in each group of both patterns. */
  private static final List<String> SECONDS_IN = List.of("3600", "60", "1", "0.001");

  private Durations() {}

  /** The time in milliseconds, or nothing for an untimed phase. */
  static OptionalLong millis(String key, String value, String least, int most) {
    if (Spelling.match(value, UNTIMED).isPresent()) {
      return OptionalLong.empty();
    }
    String advice =
        "Use seconds from %s to %d, a time such as 1:30 or 2 min, or none for no time limit."
            .formatted(least, most);
    BigDecimal seconds = seconds(key, value, advice);
    if (seconds.compareTo(new BigDecimal(least)) < 0
        || seconds.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw Values.refusal(key, value, "is out of range. " + advice);
    }
    return OptionalLong.of(
        seconds.movePointRight(3).setScale(0, RoundingMode.CEILING).longValueExact());
  }

  private static BigDecimal seconds(String key, String value, String advice) {
    String time = value.toLowerCase(Locale.ROOT);
    Matcher parts = (time.contains(":") ? CLOCK : UNITS).matcher(time);
    if (value.isEmpty() || !parts.matches()) {
      return Values.number(key, value, advice);
    }
    if (time.matches("\\d+[.,](15|[1-4]0|45) ?[mh](?!s|il).*")) {
      throw Values.refusal(
          key, value, "could be a decimal or a time on a clock. Write it in seconds.");
    }
    BigDecimal seconds = BigDecimal.ZERO;
    for (int group = 1; group <= parts.groupCount(); group++) {
      if (parts.group(group) != null) {
        seconds =
            seconds.add(
                Values.number(key, parts.group(group), advice)
                    .multiply(new BigDecimal(SECONDS_IN.get(group - 1))));
      }
    }
    return seconds;
  }
}
