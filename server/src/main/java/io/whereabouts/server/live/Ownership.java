package io.whereabouts.server.live;

import io.whereabouts.proto.log.v1.Created;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Which sessions are this server's to play. The defaults are those of a server that has them all.
 * The first four methods return at once. The others may block on the store, and are called only by
 * the registry's background thread.
 */
public interface Ownership {
  /** For a server that shares its store with no other. */
  Ownership SOLE = new Ownership() {};

  /** Whether other servers play from the same store. */
  default boolean isShared() {
    return false;
  }

  /** Whether what is in memory is still this server's, and so may be shown. */
  default boolean isHeld() {
    return true;
  }

  /** The other server that had this session lately, if one did. */
  default Optional<OwnedElsewhere> knownOwner(String code) {
    return Optional.empty();
  }

  /**
   * The other server that keeps something that is only in memory, if another does. That follows
   * from its key, and changes when a server comes or goes.
   */
  default Optional<OwnedElsewhere> keeperOf(String key) {
    return Optional.empty();
  }

  /**
   * Makes a stored session this server's. If it has lost its owner, returns since when.
   *
   * @throws OwnedElsewhere if another server has it
   */
  default OptionalLong claim(String code) {
    return OptionalLong.empty();
  }

  /**
   * Makes a session that is about to be created this server's. False if its code is taken.
   *
   * @throws OwnedElsewhere if another server has its study, or has had the same request
   */
  default boolean claimNew(Created created, String requestId) {
    return true;
  }

  /** If it is shared, the code of the newest session that is open in a lab room on any server. */
  default Optional<String> inRoom(String room) {
    return Optional.empty();
  }

  /** If it is shared, why each session that any server has set aside is, by code. */
  default Map<String, String> faults() {
    return Map.of();
  }
}
