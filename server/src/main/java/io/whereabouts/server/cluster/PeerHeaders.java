package io.whereabouts.server.cluster;

import io.grpc.Metadata;
import io.whereabouts.server.service.Caller;
import io.whereabouts.server.store.Peer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/**
 * What goes with a forwarded call and its answer. None of the caller's own headers is passed on.
 */
final class PeerHeaders {
  /** Room for the longest secret that the public port takes, so that it gets the same refusal. */
  static final int MAX_BYTES = 128 * 1024;

  static final Metadata.Key<String> SECRET = key("whereabouts-peer-secret");

  /** A trailer. A call that ends without it was not answered by the other server. */
  static final Metadata.Key<String> OUTCOME = key("whereabouts-outcome");

  static final String ANSWERED = "answered";
  static final String NOT_OWNER = "not-owner";

  private static final Metadata.Key<String> CALLER = key("whereabouts-caller");
  private static final Metadata.Key<String> AUTHORIZATION = key("authorization");
  private static final int IPV4_BYTES = 4;
  private static final int IPV6_BYTES = 16;

  private PeerHeaders() {}

  static Metadata of(Peer owner, Caller caller) {
    Metadata headers = new Metadata();
    headers.put(SECRET, owner.secret());
    headers.put(CALLER, caller.address());
    if (!caller.secret().isEmpty()) {
      // A header cannot hold other characters, and no secret has them.
      headers.put(AUTHORIZATION, "Bearer " + caller.secret().replaceAll("[^ -~]", "?"));
    }
    return headers;
  }

  /** An address that counts as the first caller's. Of IPv6, only the network is known. */
  static InetSocketAddress callerIn(Metadata headers) {
    byte[] bytes = HexFormat.of().parseHex(Objects.requireNonNullElse(headers.get(CALLER), ""));
    try {
      return new InetSocketAddress(
          InetAddress.getByAddress(
              Arrays.copyOf(bytes, bytes.length <= IPV4_BYTES ? IPV4_BYTES : IPV6_BYTES)),
          0);
    } catch (UnknownHostException onlyForAnotherLength) {
      throw new AssertionError(onlyForAnotherLength);
    }
  }

  private static Metadata.Key<String> key(String name) {
    return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
  }
}
