package io.whereabouts.server.store;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/**
 * Uses a connection twice a second, so that no firewall or database takes it for idle, and replaces
 * it when it does not answer. Each has a thread of its own, so a dead connection holds up no other.
 */
final class KeepAlive implements AutoCloseable {
  private static final long EVERY_MILLIS = 500;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-ping").build());

  KeepAlive(Database database, Duration patience) {
    Future<?> unused =
        thread.scheduleWithFixedDelay(
            () -> {
              try {
                database.ping(patience);
              } catch (StoreException e) {
                LoggerFactory.getLogger(KeepAlive.class).debug("The next ping tries again.", e);
              }
            },
            0,
            EVERY_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
