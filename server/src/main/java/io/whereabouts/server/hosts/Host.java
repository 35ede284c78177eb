package io.whereabouts.server.hosts;

import io.whereabouts.server.store.StoredHost;
import org.jspecify.annotations.Nullable;

/**
 * A host whose key has been checked.
 *
 * @param stored null for the administrator
 */
public record Host(@Nullable StoredHost stored) {
  /** Whoever has the server's own key. */
  public static final Host ADMINISTRATOR = new Host(null);

  /** What lists and the record call them. No other host can have this name. */
  static final String ADMINISTRATOR_NAME = "administrator";

  /** Empty for the administrator. */
  public String id() {
    return stored == null ? "" : stored.id();
  }

  /** Whether they reach every session, and have no limits. */
  public boolean isAdministrator() {
    return stored == null;
  }

  /** Whether they may share, erase and delete the sessions of the host with this ID. */
  boolean actsFor(String hostId) {
    return isAdministrator() || id().equals(hostId);
  }
}
