package io.whereabouts.bots.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Bots that play at the same time, each on a thread of its own. It is for one thread at a time. */
public final class Fleet implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool(Fleet::daemon);
  private final List<Future<?>> games = new ArrayList<>();

  /** Sets a bot playing. */
  public void launch(RemoteBot bot) {
    games.add(
        threads.submit(
            () -> {
              bot.play();
              return null;
            }));
  }

  /** How many bots have been launched. */
  public int size() {
    return games.size();
  }

  /** Waits for every bot, so that one's failure stops no other, then throws the first failure. */
  public void await() throws InterruptedException {
    Throwable first = null;
    for (Future<?> game : games) {
      try {
        game.get();
      } catch (ExecutionException e) {
        first = first == null ? e.getCause() : first;
      }
    }
    if (first != null) {
      throw first instanceof RuntimeException failure
          ? failure
          : new IllegalStateException("A bot failed.", first);
    }
  }

  /** Stops the bots that are still playing. */
  @Override
  public void close() {
    threads.shutdownNow();
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "remote-bot");
    thread.setDaemon(true);
    return thread;
  }
}
