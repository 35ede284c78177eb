package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one way to change a session: an event is applied, and kept for the store. */
final class Journal {
  final State state;
  private final List<Entry> unstored;
  final long now;

  Journal(State state, List<Entry> unstored, long now) {
    this.state = state;
    this.unstored = unstored;
    this.now = now;
  }

  void record(Event.Builder event) {
    record(event, null);
  }

  void record(Event.Builder event, @Nullable String name) {
    Entry entry = new Entry(event.setAtMillis(now).build(), name);
    state.apply(entry);
    unstored.add(entry);
  }
}
