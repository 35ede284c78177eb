package io.whereabouts.server.live;

import io.whereabouts.engine.Refusal;

/** An open stream of views. Its methods return at once, and any thread may call them. */
public interface Watcher<V> {
  /** Offers a view in place of any that has not been sent. After the last one the stream ends. */
  void show(V view, boolean last);

  /** Ends the stream with a refusal. */
  void refuse(Refusal refusal);

  /** Whether the stream has ended. */
  boolean isGone();
}
