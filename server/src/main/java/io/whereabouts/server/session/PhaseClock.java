package io.whereabouts.server.session;

import java.util.OptionalLong;

/** The time spent in the current phase, less pauses and outages, and the time allowed for it. */
final class PhaseClock {
  private OptionalLong allowed = OptionalLong.empty();
  private long spentBefore;
  private long runningSince;
  private boolean paused;

  /** Begins a phase. A pause carries over. */
  void restart(long now, OptionalLong millis) {
    allowed = millis;
    spentBefore = 0;
    runningSince = now;
  }

  void setPaused(boolean pause, long now) {
    skip(now, now);
    paused = pause;
  }

  /** Leaves a stretch of time uncounted. */
  void skip(long from, long to) {
    spentBefore = spent(from);
    runningSince = to;
  }

  void extend(long millis) {
    allowed.ifPresent(before -> allowed = OptionalLong.of(before + millis));
  }

  boolean isPaused() {
    return paused;
  }

  long spent(long now) {
    return spentBefore + (paused ? 0 : Math.max(0, now - runningSince));
  }

  OptionalLong allowed() {
    return allowed;
  }

  OptionalLong left(long now) {
    return allowed.isEmpty()
        ? allowed
        : OptionalLong.of(Math.max(0, allowed.getAsLong() - spent(now)));
  }

  /** When the phase runs out, if it is timed and not paused. */
  OptionalLong deadline() {
    return allowed.isEmpty() || paused
        ? OptionalLong.empty()
        : OptionalLong.of(runningSince + allowed.getAsLong() - spentBefore);
  }
}
