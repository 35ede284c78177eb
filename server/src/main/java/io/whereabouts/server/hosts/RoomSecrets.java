package io.whereabouts.server.hosts;

import io.whereabouts.server.store.HostTables;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What each host's room links follow from. A secret never changes, so it is read once, and a lab's
 * computers cost the store nothing. Any thread may call it.
 */
public final class RoomSecrets {
  private final HostTables tables;
  private final Map<String, String> byHost = new ConcurrentHashMap<>();

  RoomSecrets(HostTables tables, String administratorKey) {
    this.tables = tables;
    byHost.put("", administratorKey);
  }

  /** The secret of the host with this ID, if it has been read. */
  public Optional<String> known(String hostId) {
    return Optional.ofNullable(byHost.get(hostId));
  }

  /** The same, if there is such a host. It blocks on the store. */
  public Optional<String> read(String hostId) {
    if (!byHost.containsKey(hostId)) {
      tables.withId(hostId).ifPresent(host -> byHost.put(hostId, host.roomSecret()));
    }
    return known(hostId);
  }
}
