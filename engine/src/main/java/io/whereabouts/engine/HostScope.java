package io.whereabouts.engine;

/** Keeps apart the names that hosts choose: of rooms, of studies and of requests. */
public final class HostScope {
  private HostScope() {}

  /**
   * A host's name for something, made unique on the server. The administrator's stay as they are.
   */
  public static String of(String hostId, String name) {
    return hostId.isEmpty() || name.isEmpty() ? name : hostId + "/" + name;
  }
}
