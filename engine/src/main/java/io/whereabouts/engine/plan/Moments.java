package io.whereabouts.engine.plan;

import io.whereabouts.tables.Spelling;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a date and time. The year comes first, since 03/04 is March to some and April to others.
 */
public final class Moments {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:(?:T|,?"
              + " +)(\\d\\d?)(?:[:.](\\d\\d)(?::(\\d\\d))?)? *(am|pm)? *(Z|[+-]\\d\\d:?\\d\\d)?)?");

  private Moments() {}

  /** In milliseconds since 1970 UTC. A date alone means the start of that day. */
  public static long opening(String what, String typed, ZoneId zone) {
    return read(what, typed, zone, 0);
  }

  /** Likewise, but a date alone means the end of that day. */
  public static long closing(String what, String typed, ZoneId zone) {
    return read(what, typed, zone, 1);
  }

  private static long read(String what, String typed, ZoneId zone, int daysIfNoTime) {
    Matcher parts = SHAPE.matcher(typed.strip());
    try {
      if (!parts.matches()) {
        throw new DateTimeException("not a date");
      }
      LocalDate day = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
      if (parts.group(4) == null) {
        return day.plusDays(daysIfNoTime).atStartOfDay(zone).toInstant().toEpochMilli();
      }
      LocalDateTime local = timeOn(day, parts);
      ZoneId own =
          parts.group(8) == null ? zone : ZoneOffset.of(parts.group(8).toUpperCase(Locale.ROOT));
      if (own.getRules().getValidOffsets(local).size() != 1) {
        throw new IllegalArgumentException(
            what
                + " ("
                + local
                + ") is in the hour when the clocks change in "
                + zone
                + ". Give another time.");
      }
      return local.atZone(own).toInstant().toEpochMilli();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          what
              + " cannot be "
              + Spelling.quote(typed)
              + ". Write the year first, as in 2027-03-14 18:00.",
          e);
    }
  }

  private static LocalDateTime timeOn(LocalDate day, Matcher parts) {
    int hour = number(parts, 4);
    String half = parts.group(7);
    if (half != null && (hour < 1 || hour > 12)) {
      throw new DateTimeException("not an hour of a half day");
    }
    if (hour == 24 && number(parts, 5) + number(parts, 6) == 0) {
      return day.plusDays(1).atStartOfDay();
    }
    return day.atTime(
        LocalTime.of(
            half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0),
            number(parts, 5),
            number(parts, 6)));
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
