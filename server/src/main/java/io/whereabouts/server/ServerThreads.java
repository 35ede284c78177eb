package io.whereabouts.server;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that a server runs on, besides Netty's. Work given after closing is dropped. */
public final class ServerThreads implements AutoCloseable {
  private static final long RETRY_MILLIS = 250;
  private static final int EXPORTS_AT_ONCE = 4;

  private final List<ScheduledThreadPoolExecutor> all = new ArrayList<>();

  public final ScheduledExecutorService timer = pool("timer", 1);
  final ScheduledExecutorService writer = pool("writer", 1);
  public final Executor background = pool("background", 1);
  final Executor heartbeat = pool("heartbeat", 1);
  final Executor lookups = pool("lookup", 2);
  final Executor retention = pool("retention", 1);
  final Executor exports = pool("export", EXPORTS_AT_ONCE);
  final Executor training = pool("training", 1);

  /** Enough that one session's long step holds up no other. */
  final Executor work = pool("session", Math.max(4, Runtime.getRuntime().availableProcessors()));

  Executor writerAfterPause() {
    return CompletableFuture.delayedExecutor(RETRY_MILLIS, TimeUnit.MILLISECONDS, writer);
  }

  private ScheduledExecutorService pool(String name, int size) {
    ScheduledThreadPoolExecutor pool =
        new ScheduledThreadPoolExecutor(
            size,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-" + name).build(),
            new ThreadPoolExecutor.DiscardPolicy());
    pool.setRemoveOnCancelPolicy(true);
    all.add(pool);
    return pool;
  }

  @Override
  public void close() {
    all.forEach(ExecutorService::shutdownNow);
  }
}
