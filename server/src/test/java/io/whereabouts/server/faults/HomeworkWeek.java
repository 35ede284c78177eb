package io.whereabouts.server.faults;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * The days of a homework, in milliseconds from its creation: a storm, a night in which nobody calls
 * for so long that the session is put out of memory, and a second storm.
 */
final class HomeworkWeek {
  static final String ZONE = "Asia/Kolkata";
  static final long NIGHT = 30_000;
  static final long MORNING = 190_000;
  static final long END = 215_000;

  private HomeworkWeek() {}

  /** A moment as a teacher types it, to the second. */
  static String typed(long millis) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
        .format(Instant.ofEpochMilli(millis).atZone(ZoneId.of(ZONE)));
  }
}
