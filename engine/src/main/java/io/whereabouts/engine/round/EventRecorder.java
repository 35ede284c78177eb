package io.whereabouts.engine.round;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.rules.street.Interval;
import org.jspecify.annotations.Nullable;

/** The one way to change a session: an event is applied, and kept for the store. */
public final class EventRecorder {
  /** What the events' owner knows, and the state does not. */
  public interface Context {
    /** Takes an entry that has been applied, and must be stored. */
    void keep(Entry entry);

    /** Whether a seat is connected. It steers decisions, and is not itself logged. */
    boolean isPresent(int seat);

    /** Whether a projector is showing the session. Likewise not logged. */
    boolean hasProjector();

    /** What a bot that the server plays reports in the open round. */
    Interval reportOf(Seat bot, long now);
  }

  private final SessionState state;
  private final Cohort cohort;
  private final long now;
  private final Context context;

  public EventRecorder(SessionState state, Cohort cohort, long now, Context context) {
    this.state = state;
    this.cohort = cohort;
    this.now = now;
    this.context = context;
  }

  public SessionState state() {
    return state;
  }

  /** Whose rounds the events are about. */
  public Cohort cohort() {
    return cohort;
  }

  /** The time that its events get. */
  public long now() {
    return now;
  }

  public Context context() {
    return context;
  }

  /** The same, for events about another cohort. */
  public EventRecorder in(Cohort other) {
    return new EventRecorder(state, other, now, context);
  }

  public void record(Event.Builder event) {
    record(event, null);
  }

  /** An event that makes a new cohort brings that cohort's number. */
  void record(Event.Builder event, @Nullable Identity identity) {
    if (event.getMatchingGroup() == 0) {
      event.setMatchingGroup(cohort.number());
    }
    Entry entry = new Entry(event.setAtMillis(now).build(), identity);
    state.apply(entry);
    context.keep(entry);
  }
}
