package io.whereabouts.server.cluster;

import com.google.common.net.HostAndPort;
import io.grpc.Channel;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.NettyChannelBuilder;
import io.whereabouts.server.store.Peer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection to each of the other servers. Any thread may ask for one. */
final class PeerChannels implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PeerChannels.class);
  private static final int MAX_ANSWER_BYTES = 256 << 20;
  private static final long PING_SECONDS = 10;
  private static final long DRAIN_MILLIS = 250;

  private static final long NEW_FOR_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** By then a server that had died would have lost its lease. */
  private static final long WARN_AFTER_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Map<Peer, ManagedChannel> channels = new ConcurrentHashMap<>();

  /** When to say that a server cannot be reached. Touched only by {@link #keepTo}. */
  private final Map<Peer, Long> warnAt = new HashMap<>();

  /** When each connection was first noticed, and touched likewise. */
  private final Map<Peer, Long> openedAt = new HashMap<>();

  private volatile boolean closed;

  Channel to(Peer peer) {
    return open(peer);
  }

  /**
   * Connects to these servers, and cuts off the rest. That ends the calls and streams that were
   * waiting for a frozen server, before a load balancer would blame this one for them.
   */
  void keepTo(List<Peer> others) {
    for (Peer known : List.copyOf(channels.keySet())) {
      ManagedChannel gone = others.contains(known) || isNew(known) ? null : channels.remove(known);
      if (gone != null) {
        gone.shutdownNow();
        warnAt.remove(known);
        openedAt.remove(known);
      }
    }
    for (Peer peer : others) {
      ManagedChannel channel = open(peer);
      long now = System.nanoTime();
      openedAt.putIfAbsent(peer, now);
      if (channel.getState(true) == ConnectivityState.READY) {
        warnAt.remove(peer);
        continue;
      }
      channel.resetConnectBackoff();
      if (now - warnAt.computeIfAbsent(peer, unused -> now + WARN_AFTER_NANOS) > 0) {
        warnAt.put(peer, now + 6 * WARN_AFTER_NANOS);
        LOG.warn(
            "The server at {} is in the cluster but cannot be reached from here, so calls for its"
                + " sessions fail. On several machines, give each server a --cluster-address that"
                + " the others can reach, and let that port through the firewall.",
            peer.address());
      }
    }
  }

  /** Lets the calls that are under way finish for a moment, and ends the streams. */
  @Override
  public void close() {
    closed = true;
    channels.values().forEach(ManagedChannel::shutdown);
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(DRAIN_MILLIS);
    try {
      for (ManagedChannel channel : channels.values()) {
        channel.awaitTermination(end - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    channels.values().forEach(ManagedChannel::shutdownNow);
  }

  /** A server can own a session before it is in this one's list. */
  private boolean isNew(Peer peer) {
    long now = System.nanoTime();
    return now - openedAt.computeIfAbsent(peer, unused -> now) < NEW_FOR_NANOS;
  }

  private ManagedChannel open(Peer peer) {
    ManagedChannel channel = channels.computeIfAbsent(peer, PeerChannels::connect);
    return closed ? channel.shutdown() : channel;
  }

  private static ManagedChannel connect(Peer peer) {
    HostAndPort address = HostAndPort.fromString(peer.address());
    try {
      return NettyChannelBuilder.forAddress(
              address.getHost(),
              address.getPort(),
              TlsChannelCredentials.newBuilder()
                  .trustManager(
                      new ByteArrayInputStream(Base64.getDecoder().decode(peer.certificate())))
                  .build())
          .overrideAuthority(PeerPort.NAME)
          .proxyDetector(target -> null)
          .disableServiceConfigLookUp()
          .disableRetry()
          .directExecutor()
          .maxInboundMessageSize(MAX_ANSWER_BYTES)
          .maxInboundMetadataSize(PeerHeaders.MAX_BYTES)
          .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
          .keepAliveTimeout(PING_SECONDS, TimeUnit.SECONDS)
          .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
