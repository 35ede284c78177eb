package io.whereabouts.engine.homework;

import io.whereabouts.proto.log.v1.Homework;
import io.whereabouts.proto.log.v1.HomeworkExtended;
import io.whereabouts.proto.v1.HomeworkTimes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** When homework can be done, with its extensions. */
final class Deadlines {
  private final Homework plan;

  /** By seat, with 0 for everybody. */
  private final Map<Integer, Long> extensions = new HashMap<>();

  Deadlines(Homework plan) {
    this.plan = plan;
  }

  void extend(HomeworkExtended extended) {
    extensions.put(extended.getSeat(), extended.getUntilMillis());
  }

  /** A seat's own extension or, for 0, everybody's. */
  Optional<Long> extensionOf(int seat) {
    return Optional.ofNullable(extensions.get(seat));
  }

  /** The times for a seat or, for 0, for everybody. */
  HomeworkTimes timesOf(int seat, long now) {
    HomeworkTimes.Builder times = HomeworkTimes.newBuilder().setTimeZone(plan.getTimeZone());
    if (plan.hasOpensAtMillis()) {
      times.setOpensAtMillis(plan.getOpensAtMillis()).setEarly(now < plan.getOpensAtMillis());
    }
    extensionOf(0)
        .or(() -> Optional.of(plan.getClosesAtMillis()).filter(millis -> plan.hasClosesAtMillis()))
        .map(common -> Math.max(common, extensionOf(seat).orElse(common)))
        .ifPresent(closes -> times.setClosesAtMillis(closes).setClosed(now >= closes));
    return times.build();
  }

  boolean isOpenFor(int seat, long now) {
    HomeworkTimes times = timesOf(seat, now);
    return !times.getEarly() && !times.getClosed();
  }
}
