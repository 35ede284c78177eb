package io.whereabouts.server;

import io.whereabouts.server.live.AlarmClock;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A clock that moves only when a test moves it, and runs its alarms on the test's thread. */
public final class FakeClock implements AlarmClock {
  private record Alarm(long at, long order, Runnable task) {}

  private final PriorityQueue<Alarm> alarms =
      new PriorityQueue<>(Comparator.comparingLong(Alarm::at).thenComparingLong(Alarm::order));
  private long now = 1_800_000_000_000L;
  private long made;

  @Override
  public synchronized long now() {
    return now;
  }

  @Override
  public synchronized Runnable at(long millis, Runnable task) {
    Alarm alarm = new Alarm(millis, made++, task);
    alarms.add(alarm);
    return () -> {
      synchronized (this) {
        alarms.remove(alarm);
      }
    };
  }

  /** Lets time pass, ringing each alarm at its own moment. */
  public void pass(long millis) {
    long until = now() + millis;
    for (Runnable task = next(until); task != null; task = next(until)) {
      task.run();
    }
  }

  /** Lets time pass as it does for a process that is frozen. */
  public synchronized void freezeFor(long millis) {
    now += millis;
  }

  synchronized void forgetAlarms() {
    alarms.clear();
  }

  private synchronized Runnable next(long until) {
    Alarm alarm = alarms.isEmpty() || alarms.peek().at() > until ? null : alarms.remove();
    now = Math.max(now, alarm == null ? until : alarm.at());
    return alarm == null ? null : alarm.task();
  }
}
