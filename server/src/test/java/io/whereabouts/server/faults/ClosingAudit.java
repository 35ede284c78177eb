package io.whereabouts.server.faults;

import static io.whereabouts.server.faults.Auditor.require;

import io.whereabouts.proto.log.v1.Homework;
import io.whereabouts.server.faults.Auditor.Turn;
import java.util.ArrayList;
import java.util.List;

/** Homework takes a report only between its opening and the student's own closing time. */
final class ClosingAudit {
  /** Seat 0 is everybody. */
  private record Extension(int seat, long until, long askedAt) {}

  private final List<Extension> extensions = new ArrayList<>();

  void asked(int seat, long until, long now) {
    extensions.add(new Extension(seat, until, now));
  }

  /**
   * Checks a report that was taken at some moment between these two, and returns whether it needed
   * an extension.
   */
  boolean check(Homework times, Turn turn, long sentAt, long knownAt) {
    require(knownAt >= times.getOpensAtMillis(), "%s was accepted before opening", turn);
    boolean late = sentAt >= times.getClosesAtMillis();
    require(
        !late
            || extensions.stream()
                .anyMatch(
                    given ->
                        (given.seat == 0 || given.seat == turn.seat())
                            && given.askedAt <= knownAt
                            && sentAt < given.until),
        "%s was accepted after closing",
        turn);
    return late;
  }
}
