package io.whereabouts.server.live;

import io.whereabouts.engine.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The streams that are open onto one view. Over the limit the oldest is closed, since it is the
 * likeliest to be dead.
 */
public final class OpenStreams<V> {
  private final Deque<Watcher<V>> watchers = new ArrayDeque<>(2);
  private final int limit;

  /** With room for so many. */
  public OpenStreams(int limit) {
    this.limit = limit;
  }

  /** Takes one more. */
  public void add(Watcher<V> watcher) {
    if (!isEmpty() && watchers.size() == limit) {
      watchers
          .remove()
          .refuse(
              new Refusal(
                  Refusal.Reason.FULL,
                  "This view is open in over " + limit + " places. Close some of them."));
    }
    watchers.add(watcher);
  }

  /** Whether none is still open. */
  public boolean isEmpty() {
    watchers.removeIf(Watcher::isGone);
    return watchers.isEmpty();
  }

  /** Makes the view only if somebody is watching. */
  public void show(Supplier<V> maker, Predicate<V> isLast) {
    if (!isEmpty()) {
      V view = maker.get();
      watchers.forEach(watcher -> watcher.show(view, isLast.test(view)));
    }
  }

  /** Ends them all. */
  public void refuse(Refusal refusal) {
    watchers.forEach(watcher -> watcher.refuse(refusal));
    watchers.clear();
  }
}
