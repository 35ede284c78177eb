package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Event;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The one way to change a session: an event is applied, and kept for the store. */
final class Journal {
  final State state;

  /** Whose rounds the events are about. */
  final Cohort cohort;

  final long now;

  /** Which seats are connected. It steers decisions, and is not itself logged. */
  final IntPredicate present;

  private final List<Entry> unstored;

  Journal(State state, Cohort cohort, List<Entry> unstored, long now, IntPredicate present) {
    this.state = state;
    this.cohort = cohort;
    this.unstored = unstored;
    this.now = now;
    this.present = present;
  }

  Journal in(Cohort other) {
    return new Journal(state, other, unstored, now, present);
  }

  void record(Event.Builder event) {
    record(event, null);
  }

  void record(Event.Builder event, @Nullable Identity identity) {
    Entry entry =
        new Entry(
            event
                .setAtMillis(now)
                .setMatchingGroup(event.hasGroupFormed() ? state.cohorts.size() : cohort.number)
                .build(),
            identity);
    state.apply(entry);
    unstored.add(entry);
  }
}
