package io.whereabouts.client;

import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;

/**
 * Follows a seat. Calls come one at a time, on the thread that called {@link PlayerClient#watch}.
 */
@FunctionalInterface
public interface PlayerListener {
  /** The newest view. Views may be skipped or repeated, but never go back. */
  void onView(PlayerView view) throws InterruptedException;

  /** Each of the player's scored rounds, once and in order, before any view that follows it. */
  default void onResult(RoundResult result) {}

  /** The connection is lost and being sought again. The next view means that it is back. */
  default void onConnectionLost() {}

  /**
   * The server is up, but is waiting for its disk or database. The next view means that play goes
   * on.
   */
  default void onServerWaiting() {}
}
