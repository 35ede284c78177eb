package io.whereabouts.cli.model;

import io.whereabouts.proto.v1.Progress;
import java.time.Duration;

/** The time by which a model must have answered, on the steady clock. */
record Deadline(long nanos) {
  private static final long MOST_MILLIS_TO_SEND = 1_000;

  static Deadline none() {
    return in(Duration.ofDays(365));
  }

  static Deadline in(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  /** A little before the phase ends, so that an answer still reaches the server. */
  static Deadline of(Progress progress) {
    long left = progress.getMillisLeft();
    return progress.hasMillisLeft() && !progress.getPaused()
        ? in(Duration.ofMillis(left - Math.min(MOST_MILLIS_TO_SEND, left / 5)))
        : none();
  }

  long millisLeft() {
    return Math.max(0, Duration.ofNanos(nanos - System.nanoTime()).toMillis());
  }
}
