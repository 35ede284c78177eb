package io.whereabouts.server.cluster;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.server.live.Ownership;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.Lease;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** What a server needs beside its usual parts to be one of a cluster, for as long as one lease. */
public final class ClusterMember {
  private static final long LOOK_EVERY_MILLIS = 250;
  private static final long RELEASE_EVERY_MILLIS = 10_000;

  private final ClusterStorage storage;
  private final Lease lease;
  private final InetSocketAddress address;
  private final Claims claims;
  private final PeerChannels channels = new PeerChannels();
  private final LongAdder forwarded = new LongAdder();
  private final ScheduledExecutorService thread =
      new ScheduledThreadPoolExecutor(
          1,
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-cluster").build(),
          new ThreadPoolExecutor.DiscardPolicy());
  private @Nullable PeerPort port;

  /**
   * Does nothing yet.
   *
   * @param address where the other servers are to reach this one; port 0 for any free one
   */
  public ClusterMember(ClusterStorage storage, InetSocketAddress address) {
    this.storage = storage;
    this.address = address;
    lease = storage.lease();
    claims = new Claims(lease, storage.owners());
  }

  /** Which sessions are this server's. */
  public Ownership ownership() {
    return claims;
  }

  /**
   * Offers the services to the other servers, and returns them for the public port, where they
   * forward what they cannot answer.
   */
  public List<ServerServiceDefinition> share(
      List<ServerServiceDefinition> services, AccessControl access) {
    PeerPort opened = new PeerPort(address, lease.secret(), claims, services);
    port = opened;
    lease.announce(opened.address(), opened.certificate());
    Forwarding forwarding = new Forwarding(channels, claims, access, forwarded);
    return services.stream()
        .map(service -> ServerInterceptors.intercept(service, forwarding))
        .toList();
  }

  /**
   * Begins to adopt sessions that have no owner.
   *
   * @param background the registry's
   */
  public void start(SessionRegistry sessions, Executor background) {
    Upkeep upkeep = new Upkeep(lease, storage.owners(), sessions, thread);
    every(
        LOOK_EVERY_MILLIS,
        () -> {
          channels.keepTo(lease.promptOthers());
          upkeep.look();
        });
    every(RELEASE_EVERY_MILLIS, () -> background.execute(upkeep::releaseIdle));
  }

  private void every(long millis, Runnable task) {
    Future<?> unused = thread.scheduleWithFixedDelay(task, 0, millis, TimeUnit.MILLISECONDS);
  }

  /** How many servers the cluster has, with this one. */
  public int servers() {
    return lease.peers().size();
  }

  /** How many calls this server has sent on to another. */
  public long forwarded() {
    return forwarded.sum();
  }

  /** Takes no more sessions. */
  public void stopClaiming() {
    claims.stop();
    thread.shutdown();
  }

  /** Hands every session over, once their queues have stopped, and hangs up on the others. */
  public void leave() {
    stopClaiming();
    lease.end();
    channels.close();
    if (port != null) {
      port.close();
    }
  }
}
