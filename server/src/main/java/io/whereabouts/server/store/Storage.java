package io.whereabouts.server.store;

import java.util.concurrent.CompletableFuture;

/**
 * Where a server keeps its sessions and its host key. No other server can use it until it is
 * closed.
 */
public interface Storage extends AutoCloseable {
  /** The sessions. */
  Store store();

  /** The host key that is kept here. It is made the first time. */
  String hostKey();

  /** Completes if another server takes the storage over. From then on nothing can be written. */
  default CompletableFuture<?> whenDeposed() {
    return new CompletableFuture<>();
  }

  /** Closes it after a start that failed, and removes what was made for that start. */
  default void abandon() {
    close();
  }

  @Override
  void close();
}
