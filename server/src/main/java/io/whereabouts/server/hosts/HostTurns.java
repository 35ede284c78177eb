package io.whereabouts.server.hosts;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.whereabouts.engine.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Runs each host's costly calls one at a time, so that nobody takes up every thread. The
 * administrator's do not wait. Any thread may call it.
 */
public final class HostTurns {
  private static final int MAX_WAITING = 32;

  private final Multiset<String> waiting = HashMultiset.create();
  private final Map<String, CompletableFuture<?>> last = new HashMap<>();

  /** Begins the work once the host's earlier work is done. */
  public <T> CompletableFuture<T> take(Host host, Supplier<CompletableFuture<T>> work) {
    if (host.isAdministrator()) {
      return work.get();
    }
    CompletableFuture<Boolean> mine = new CompletableFuture<>();
    CompletableFuture<?> earlier;
    synchronized (this) {
      if (waiting.count(host.id()) >= MAX_WAITING) {
        return CompletableFuture.failedFuture(
            new Refusal(
                Refusal.Reason.TRY_AGAIN,
                "Many of your calls are still waiting their turn. Try again in a moment."));
      }
      waiting.add(host.id());
      earlier = last.put(host.id(), mine);
    }
    return (earlier == null ? CompletableFuture.completedFuture(true) : earlier)
        .thenCompose(done -> work.get())
        .whenComplete(
            (result, failure) -> {
              synchronized (this) {
                waiting.remove(host.id());
                last.remove(host.id(), mine);
              }
              mine.complete(true);
            });
  }
}
