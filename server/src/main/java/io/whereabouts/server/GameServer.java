package io.whereabouts.server;

import com.linecorp.armeria.server.Server;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.Sessions;
import io.whereabouts.server.live.Surroundings;
import io.whereabouts.server.live.SystemTime;
import io.whereabouts.server.service.Services;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.GroupCommit;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running server: its data folder, its sessions and its port. */
public final class GameServer implements AutoCloseable {
  private static final long DRAIN_SECONDS = 5;

  private final DataFolder folder;
  private final Threads threads = new Threads();
  private final String hostKey;
  private final InetAddress bound;
  private final Mechanisms mechanisms;
  private final Sessions sessions;
  private volatile int port;
  private final Server listener;

  private GameServer(
      DataFolder folder,
      InetSocketAddress address,
      @Nullable String givenKey,
      Mechanisms mechanisms) {
    this.folder = folder;
    this.mechanisms = mechanisms;
    bound = address.getAddress();
    try {
      hostKey = givenKey == null ? folder.hostKey() : givenKey;
      GroupCommit commits =
          new GroupCommit(folder.store(), threads.writer, threads.writerAfterPause());
      Surroundings surroundings =
          new Surroundings(
              folder.store(),
              commits,
              new SystemTime(threads.timer),
              threads.work,
              mechanisms,
              hostKey);
      sessions = new Sessions(surroundings, threads.errands);
      // The port comes first, so that no clock runs while players cannot reach it. Early calls wait
      // behind this errand.
      CompletableFuture<Boolean> listening = new CompletableFuture<>();
      CompletableFuture<?> resumed =
          CompletableFuture.supplyAsync(listening::join, threads.errands)
              .thenCompose(ready -> sessions.resume());
      try {
        listener =
            Listener.start(
                address,
                Services.of(sessions, surroundings, threads.exports, this::describe),
                WebApp::addTo);
        port = listener.activeLocalPort();
        listening.complete(true);
      } finally {
        listening.cancel(false);
      }
      awaitResumed(resumed, listener);
    } catch (RuntimeException e) {
      threads.close();
      folder.close();
      throw e;
    }
  }

  /**
   * Takes the folder, listens, and resumes every unfinished session.
   *
   * @param hostKey null for the one that the folder keeps
   * @throws StoreException if the folder is in use or unfit
   * @throws CannotListenException if the port is
   */
  public static GameServer start(
      Path data, InetSocketAddress address, @Nullable String hostKey, Mechanisms mechanisms) {
    return new GameServer(DataFolder.take(data), address, hostKey, mechanisms);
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

  /** Where other machines can reach it just now, and what it offers. */
  public DescribeServerResponse describe() {
    return Description.of(bound, port(), mechanisms);
  }

  /** The key that the host's calls need. */
  public String hostKey() {
    return hostKey;
  }

  /** Answers the calls under way, then lets go of the port and the folder. */
  @Override
  public void close() {
    sessions
        .close()
        .thenApply(done -> true)
        .completeOnTimeout(false, DRAIN_SECONDS, TimeUnit.SECONDS)
        .join();
    listener.close();
    threads.close();
    folder.close();
  }
}
