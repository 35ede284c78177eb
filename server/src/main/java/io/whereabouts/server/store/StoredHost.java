package io.whereabouts.server.store;

import io.whereabouts.proto.v1.HostLimits;

/**
 * A host other than the administrator. One is never removed, so an ID and a name are never reused.
 *
 * @param id what logs and links know the host by
 * @param keyHash empty once the key is revoked
 * @param roomSecret what the links of their rooms follow from, whatever their key is
 */
public record StoredHost(
    String id,
    String name,
    String keyHash,
    String roomSecret,
    long addedAt,
    long keyChangedAt,
    HostLimits limits) {
  /** Whether the host has no key. */
  public boolean isRevoked() {
    return keyHash.isEmpty();
  }

  @Override
  public String toString() {
    return name; // Without the secret.
  }
}
