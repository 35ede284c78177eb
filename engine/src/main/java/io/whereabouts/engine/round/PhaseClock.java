package io.whereabouts.engine.round;

import io.whereabouts.proto.v1.Progress;
import java.util.OptionalLong;

/** The time spent in the current phase, less pauses and outages, and the time allowed for it. */
public final class PhaseClock {
  private OptionalLong allowed = OptionalLong.empty();
  private long spentBefore;
  private long runningSince;
  private boolean paused;

  /** Begins a phase. A pause carries over. */
  public void restart(long now, OptionalLong millis) {
    allowed = millis;
    spentBefore = 0;
    runningSince = now;
  }

  public void setPaused(boolean pause, long now) {
    skip(now, now);
    paused = pause;
  }

  /** Leaves a stretch of time uncounted. */
  public void skip(long from, long to) {
    spentBefore = spent(from);
    runningSince = to;
  }

  public void extend(long millis) {
    allowed.ifPresent(before -> allowed = OptionalLong.of(before + millis));
  }

  boolean isPaused() {
    return paused;
  }

  public long spent(long now) {
    return spentBefore + (paused ? 0 : Math.max(0, now - runningSince));
  }

  public OptionalLong allowed() {
    return allowed;
  }

  public OptionalLong left(long now) {
    return allowed.isEmpty()
        ? allowed
        : OptionalLong.of(Math.max(0, allowed.getAsLong() - spent(now)));
  }

  /** When the phase runs out, if it is timed and not paused. */
  public OptionalLong deadline() {
    return allowed.isEmpty() || paused
        ? OptionalLong.empty()
        : OptionalLong.of(runningSince + allowed.getAsLong() - spentBefore);
  }

  /** Puts the time left and allowed into a view, or takes them out if it is untimed. */
  public void showIn(Progress.Builder progress, long now) {
    progress.clearMillisLeft().clearMillisAllowed();
    left(now).ifPresent(left -> progress.setMillisLeft((int) left));
    allowed.ifPresent(millis -> progress.setMillisAllowed((int) millis));
  }
}
