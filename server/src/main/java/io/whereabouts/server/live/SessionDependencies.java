package io.whereabouts.server.live;

import io.whereabouts.engine.round.RoundShelf;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.store.Store;
import java.util.concurrent.Executor;

/**
 * What all the sessions of a server share.
 *
 * @param work runs the sessions' queues
 */
public record SessionDependencies(
    Store store,
    GroupCommit commits,
    AlarmClock time,
    Executor work,
    Mechanisms mechanisms,
    String hostKey,
    Ownership ownership,
    RoundShelf shelf) {
  /** For a server that shares its store with no other. */
  public SessionDependencies(
      Store store,
      GroupCommit commits,
      AlarmClock time,
      Executor work,
      Mechanisms mechanisms,
      String hostKey) {
    this(store, commits, time, work, mechanisms, hostKey, Ownership.SOLE, RoundShelf.HEAP);
  }

  @Override
  public String toString() {
    return "SessionDependencies"; // Without the host key.
  }
}
