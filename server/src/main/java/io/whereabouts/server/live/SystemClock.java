package io.whereabouts.server.live;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The system clock, kept from running backwards. It does follow a jump forward, as after sleep. */
public final class SystemClock implements AlarmClock {
  /** Any jump that is followed is long enough to be taken for an outage, and given back. */
  private static final long JUMP_MILLIS = 2 * SessionQueue.STALL_MILLIS;

  private final ScheduledExecutorService timer;
  private final AtomicLong offset = new AtomicLong(System.currentTimeMillis() - steady());

  /** With alarms on this timer. */
  public SystemClock(ScheduledExecutorService timer) {
    this.timer = timer;
  }

  @Override
  public long now() {
    long steady = steady();
    long wallOffset = System.currentTimeMillis() - steady;
    return steady
        + offset.updateAndGet(known -> wallOffset - known > JUMP_MILLIS ? wallOffset : known);
  }

  @Override
  public Runnable at(long millis, Runnable task) {
    Future<?> alarm = timer.schedule(task, millis - now(), TimeUnit.MILLISECONDS);
    return () -> alarm.cancel(false);
  }

  private static long steady() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
