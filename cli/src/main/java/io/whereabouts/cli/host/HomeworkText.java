package io.whereabouts.cli.host;

import io.whereabouts.proto.log.v1.Homework;
import io.whereabouts.proto.v1.HomeworkTimes;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Homework's times in words. Each is in its own zone, and written as a session file takes it. */
final class HomeworkText {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private HomeworkText() {}

  static String time(long millis, String zone) {
    return FORMAT.format(Instant.ofEpochMilli(millis).atZone(ZoneId.of(zone))) + " " + zone;
  }

  static String state(HomeworkTimes times) {
    return "homework, "
        + (times.getEarly() ? "not open yet" : times.getClosed() ? "closed" : "open");
  }

  /** Such as "from 2027-03-08 09:00 UTC until the host ends it". */
  static String span(HomeworkTimes times) {
    String zone = times.getTimeZone();
    return (times.hasOpensAtMillis() ? "from " + time(times.getOpensAtMillis(), zone) + " " : "")
        + "until "
        + (times.hasClosesAtMillis() ? time(times.getClosesAtMillis(), zone) : "the host ends it");
  }

  static String span(Homework plan) {
    HomeworkTimes.Builder times = HomeworkTimes.newBuilder().setTimeZone(plan.getTimeZone());
    if (plan.hasOpensAtMillis()) {
      times.setOpensAtMillis(plan.getOpensAtMillis());
    }
    if (plan.hasClosesAtMillis()) {
      times.setClosesAtMillis(plan.getClosesAtMillis());
    }
    return span(times.build());
  }
}
