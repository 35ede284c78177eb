package io.whereabouts.server;

import com.linecorp.armeria.server.Server;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.cluster.ClusterMember;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.hosts.RetentionSweep;
import io.whereabouts.server.live.FileShelf;
import io.whereabouts.server.live.Ownership;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.live.SystemClock;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.GrpcServices;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.StoreException;
import io.whereabouts.server.transport.CannotListenException;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.Listener;
import io.whereabouts.server.transport.ServerDescription;
import io.whereabouts.server.transport.TlsFiles;
import io.whereabouts.server.transport.WebApp;
import io.whereabouts.tables.TemporaryFiles;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A running server: its storage, its sessions and its port. */
public final class GameServer implements AutoCloseable {
  private static final long DRAIN_SECONDS = 5;
  private static final long HEALTH_MILLIS = 250;

  private final Storage storage;
  private final @Nullable ClusterMember cluster;
  private final ServerThreads threads = new ServerThreads();
  private final SystemClock time = new SystemClock(threads.timer);
  private final FileShelf shelf = new FileShelf(TemporaryFiles.root());
  private final String hostKey;
  private final Endpoint endpoint;
  private final Mechanisms mechanisms;
  private final GroupCommit commits;
  private final SessionRegistry sessions;
  private volatile int port;
  private volatile boolean closed;
  private final Server listener;

  private GameServer(
      Storage storage,
      @Nullable ClusterMember cluster,
      Endpoint endpoint,
      @Nullable String givenKey,
      Mechanisms mechanisms) {
    this.cluster = cluster;
    this.storage = storage;
    this.mechanisms = mechanisms;
    this.endpoint = endpoint;
    try {
      hostKey = givenKey == null ? storage.hostKey() : givenKey;
      commits = new GroupCommit(storage.store(), threads.writer, threads.writerAfterPause());
      SessionDependencies dependencies =
          new SessionDependencies(
              storage.store(),
              commits,
              time,
              threads.work,
              mechanisms,
              hostKey,
              cluster == null ? Ownership.SOLE : cluster.ownership(),
              shelf);
      sessions = new SessionRegistry(dependencies, threads.background, threads.heartbeat);
      AccessControl access =
          new AccessControl(hostKey, endpoint.proxies(), new RateLimits(dependencies.time()::now));
      Hosting hosting = Hosting.of(dependencies, threads.lookups);
      Monitoring monitoring = new Monitoring(sessions, dependencies, access, cluster);
      // The port comes first, so that no clock runs while players cannot reach it. Early calls wait
      // behind this task.
      CompletableFuture<Boolean> listening = new CompletableFuture<>();
      CompletableFuture<?> resumed =
          CompletableFuture.supplyAsync(listening::join, threads.background)
              .thenCompose(ready -> sessions.resume());
      try {
        List<ServerServiceDefinition> services =
            GrpcServices.of(
                sessions,
                dependencies,
                access,
                hosting,
                threads.exports,
                threads.training,
                this::describe);
        listener =
            Listener.start(
                endpoint,
                monitoring.health,
                cluster == null ? services : cluster.share(services, access),
                server -> monitoring.addTo(new WebApp(endpoint).addTo(server), endpoint.path()));
        port = listener.activeLocalPort();
        listening.complete(true);
      } finally {
        listening.cancel(false);
      }
      awaitResumed(resumed, listener);
      new RetentionSweep(hosting, sessions, dependencies.time(), threads.retention).start();
      if (cluster != null) {
        cluster.start(sessions, threads.background);
      }
      Future<?> unused =
          threads.timer.scheduleWithFixedDelay(
              monitoring::check, 0, HEALTH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (RuntimeException | Error e) {
      if (cluster != null) {
        cluster.leave();
      }
      threads.close();
      shelf.close();
      storage.abandon();
      throw e;
    }
  }

  /**
   * Takes the storage over, listens, and resumes every unfinished session. If that fails, a data
   * folder that was made for it is removed.
   *
   * @param hostKey null for the one that the storage keeps
   * @throws StoreException if the storage is unfit
   * @throws CannotListenException if the port is in use
   */
  public static GameServer start(
      Storage storage, Endpoint endpoint, @Nullable String hostKey, Mechanisms mechanisms) {
    return new GameServer(storage, null, endpoint, hostKey, mechanisms);
  }

  /**
   * The same as one of a cluster. It plays the sessions that it is first asked for, and its share
   * of those that have no owner.
   *
   * @param peerAddress where the other servers are to reach it; port 0 for any free one
   */
  public static GameServer startInCluster(
      ClusterStorage storage,
      InetSocketAddress peerAddress,
      Endpoint endpoint,
      Mechanisms mechanisms) {
    return new GameServer(
        storage, new ClusterMember(storage, peerAddress), endpoint, null, mechanisms);
  }

  /** Fails as {@link #start} would for the endpoint's port or certificate. It answers no call. */
  public static void tryListening(Endpoint endpoint) {
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(endpoint.address());
    } catch (IOException e) {
      throw new CannotListenException(endpoint.address().getPort(), e);
    }
    if (endpoint.tls() != null) {
      TlsFiles.read(endpoint.tls());
    }
  }

  private static void awaitResumed(CompletableFuture<?> resumed, Server listener) {
    try {
      resumed.join();
    } catch (CompletionException e) {
      listener.close();
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** The port that it listens on. */
  public int port() {
    return port;
  }

  /** Where it listens on this machine. */
  public String localUrl() {
    return endpoint.url("127.0.0.1", port);
  }

  /** Where whoever sits at this machine should go. */
  public String url() {
    return endpoint.ownUrl(port);
  }

  /** Where other machines can reach it just now, and what it offers. */
  public DescribeServerResponse describe() {
    return ServerDescription.of(endpoint, port(), mechanisms);
  }

  /** What it has stored since it started. */
  public GroupCommit.Totals totals() {
    return commits.totals();
  }

  public boolean isClosed() {
    return closed;
  }

  /** The administrator's key. */
  public String hostKey() {
    return hostKey;
  }

  /**
   * Answers the calls under way, hands a cluster its sessions, and lets go of the port and the
   * storage.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (cluster != null) {
      cluster.stopClaiming();
    }
    long stoppedAt = time.now();
    boolean drained =
        sessions
            .close()
            .thenApply(done -> true)
            .completeOnTimeout(
                false, storage.whenDeposed().isDone() ? 0 : DRAIN_SECONDS, TimeUnit.SECONDS)
            .join();
    if (cluster != null) {
      if (drained && !storage.whenDeposed().isDone()) {
        noteAlive(stoppedAt);
      }
      cluster.leave();
    }
    listener.close();
    threads.close();
    shelf.close();
    storage.close();
  }

  /** So that a session's next owner gives back just the time that was lost. */
  private void noteAlive(long millis) {
    try {
      storage.store().markAlive(millis);
    } catch (StoreException e) {
      LoggerFactory.getLogger(GameServer.class).debug("The last heartbeat will do.", e);
    }
  }
}
