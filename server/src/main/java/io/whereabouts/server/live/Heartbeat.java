package io.whereabouts.server.live;

import io.whereabouts.server.store.StoreException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notes in the store each second that the server is up, so that a restart knows when the outage
 * began. It also shows whether the store takes writes, and prints the cause when it does not.
 */
final class Heartbeat {
  private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);

  /** With no clock running, a heartbeat only shows that the store is well. */
  private static final long IDLE_MILLIS = 2_500;

  private final SessionDependencies dependencies;
  private final Executor thread;
  private final BooleanSupplier isClockRunning;
  private volatile long last;
  private volatile boolean stopped;

  /** The cause that was last printed, or empty while all is well. Touched only within a beat. */
  private String failure = "";

  Heartbeat(SessionDependencies dependencies, Executor thread, BooleanSupplier isClockRunning) {
    this.dependencies = dependencies;
    this.thread = thread;
    this.isClockRunning = isClockRunning;
    last = dependencies.time().now();
  }

  void start() {
    thread.execute(this::beat);
  }

  void stop() {
    stopped = true;
  }

  /** Whether it is running, and the store has lately taken one. */
  boolean isRecent() {
    return !stopped && dependencies.time().now() - last < IDLE_MILLIS + SessionQueue.STALL_MILLIS;
  }

  private void beat() {
    if (stopped) {
      return;
    }
    long now = dependencies.time().now();
    if ((now - last >= IDLE_MILLIS || isClockRunning.getAsBoolean())
        && !dependencies.commits().isFailing()) {
      write(now);
    }
    dependencies.time().at(dependencies.time().now() + SessionQueue.PULSE_MILLIS, this::start);
  }

  /** One that is missed only gives players more time. */
  private void write(long now) {
    try {
      dependencies.store().markAlive(now);
      last = now;
      if (!failure.isEmpty()) {
        LOG.warn("The store takes writes again.");
      }
      failure = "";
    } catch (StoreException e) {
      String cause = String.valueOf(e.getMessage());
      if (!cause.equals(failure) && !stopped) {
        LOG.warn("The store takes no writes: {}", cause);
      }
      failure = cause;
    }
  }
}
