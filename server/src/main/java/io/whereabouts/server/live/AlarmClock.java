package io.whereabouts.server.live;

/** The clock and its alarms. Tests move one by hand. */
public interface AlarmClock {
  /** Milliseconds since 1970 UTC. It never goes back. */
  long now();

  /** Runs a brief task at a time, or at once if that has passed. Returns what calls it off. */
  Runnable at(long millis, Runnable task);
}
