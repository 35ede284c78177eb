package io.whereabouts.server.store;

/**
 * A server of a cluster, as the others reach it. One that joins again is a new peer.
 *
 * @param address the host and port at which it takes forwarded calls, or empty until it does
 * @param certificate what it shows there, in Base64
 * @param secret what it must be shown there
 */
public record Peer(String id, String address, String certificate, String secret) {
  @Override
  public String toString() {
    return address; // Without the secret.
  }
}
