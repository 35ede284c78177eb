package io.whereabouts.tournament.entrant;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.tables.report.Markup;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The outcome of asking an entrant's code for a report: the report, or a fault and its cause. */
public record Answer(@Nullable Interval report, @Nullable Fault fault, String why) {
  public enum Fault {
    TIMEOUT,
    CRASH,
    INVALID
  }

  static Answer of(Interval report) {
    return new Answer(report, null, "");
  }

  static Answer of(Fault fault, String why) {
    return new Answer(null, fault, why);
  }

  static Answer late(long millis) {
    return of(Fault.TIMEOUT, "No report came within " + Markup.brief(millis / 1000.0) + " s.");
  }

  /** From the two numbers that {@link #numbers} gave. */
  static Answer read(long low, long high) {
    return low < 0
        ? of(Fault.values()[(int) (-1 - low)], "")
        : of(Interval.ofMillionths(low, high));
  }

  /** As the match log keeps it. */
  public List<Long> numbers() {
    return report != null
        ? List.of(report.low().millionths(), report.high().millionths())
        : Collections.nCopies(
            2,
            switch (requireNonNull(fault)) {
              case TIMEOUT -> -1L;
              case CRASH -> -2L;
              case INVALID -> -3L;
            });
  }

  /** The fault as a word, or empty. */
  public String label() {
    return fault == null ? "" : fault.name().toLowerCase(Locale.ROOT);
  }
}
