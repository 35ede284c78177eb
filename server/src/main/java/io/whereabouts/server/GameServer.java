package io.whereabouts.server;

import com.linecorp.armeria.server.Server;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.hosts.RetentionSweep;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.live.SystemClock;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.GrpcServices;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.transport.CannotListenException;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.Listener;
import io.whereabouts.server.transport.ServerDescription;
import io.whereabouts.server.transport.TlsFiles;
import io.whereabouts.server.transport.WebApp;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running server: its storage, its sessions and its port. */
public final class GameServer implements AutoCloseable {
  private static final long DRAIN_SECONDS = 5;
  private static final long HEALTH_MILLIS = 250;

  private final Storage storage;
  private final ServerThreads threads = new ServerThreads();
  private final String hostKey;
  private final Endpoint endpoint;
  private final Mechanisms mechanisms;
  private final SessionRegistry sessions;
  private volatile int port;
  private boolean closed;
  private final Server listener;

  private GameServer(
      Storage storage, Endpoint endpoint, @Nullable String givenKey, Mechanisms mechanisms) {
    this.storage = storage;
    this.mechanisms = mechanisms;
    this.endpoint = endpoint;
    try {
      hostKey = givenKey == null ? storage.hostKey() : givenKey;
      GroupCommit commits =
          new GroupCommit(storage.store(), threads.writer, threads.writerAfterPause());
      SessionDependencies dependencies =
          new SessionDependencies(
              storage.store(),
              commits,
              new SystemClock(threads.timer),
              threads.work,
              mechanisms,
              hostKey);
      sessions = new SessionRegistry(dependencies, threads.background, threads.heartbeat);
      AccessControl access =
          new AccessControl(hostKey, endpoint.proxies(), new RateLimits(dependencies.time()::now));
      Hosting hosting = Hosting.of(dependencies, threads.lookups);
      Monitoring monitoring = new Monitoring(sessions, dependencies, access);
      // The port comes first, so that no clock runs while players cannot reach it. Early calls wait
      // behind this task.
      CompletableFuture<Boolean> listening = new CompletableFuture<>();
      CompletableFuture<?> resumed =
          CompletableFuture.supplyAsync(listening::join, threads.background)
              .thenCompose(ready -> sessions.resume());
      try {
        listener =
            Listener.start(
                endpoint,
                monitoring.health,
                GrpcServices.of(
                    sessions,
                    dependencies,
                    access,
                    hosting,
                    threads.exports,
                    threads.training,
                    this::describe),
                server -> monitoring.addTo(new WebApp(endpoint).addTo(server), endpoint.path()));
        port = listener.activeLocalPort();
        listening.complete(true);
      } finally {
        listening.cancel(false);
      }
      awaitResumed(resumed, listener);
      new RetentionSweep(hosting, sessions, dependencies.time(), threads.retention).start();
      Future<?> unused =
          threads.timer.scheduleWithFixedDelay(
              monitoring::check, 0, HEALTH_MILLIS, TimeUnit.MILLISECONDS);
    } catch (RuntimeException | Error e) {
      threads.close();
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
    return new GameServer(storage, endpoint, hostKey, mechanisms);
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

  /** The administrator's key. */
  public String hostKey() {
    return hostKey;
  }

  /** Answers the calls under way, then lets go of the port and the storage. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    sessions
        .close()
        .thenApply(done -> true)
        .completeOnTimeout(
            false, storage.whenDeposed().isDone() ? 0 : DRAIN_SECONDS, TimeUnit.SECONDS)
        .join();
    listener.close();
    threads.close();
    storage.close();
  }
}
