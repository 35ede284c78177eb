package io.whereabouts.server;

import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.healthcheck.SettableHealthChecker;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.server.live.SystemTime;
import io.whereabouts.server.service.Gate;
import io.whereabouts.server.service.Services;
import io.whereabouts.server.tournament.Arena;
import io.whereabouts.server.tournament.Scoreboard;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The port on which programs play a tournament, and on which anyone can follow it. */
public final class TournamentServer implements AutoCloseable {
  private static final long PULSE_SECONDS = 4;

  private final Threads threads = new Threads();
  private final Arena arena;
  private final Endpoint endpoint;
  private final Server listener;

  /**
   * Listens at once.
   *
   * @param board null for no standings page
   * @throws CannotListenException if the port is in use
   */
  public TournamentServer(Endpoint endpoint, Arena arena, @Nullable Scoreboard board) {
    this.arena = arena;
    this.endpoint = endpoint;
    listener =
        Listener.start(
            endpoint,
            new SettableHealthChecker(true),
            Services.ofTournament(
                arena,
                board,
                new Gate("", endpoint.proxies(), new SystemTime(threads.timer)::now),
                threads.errands),
            board == null ? server -> server : WebApp::addTournamentTo);
    Future<?> unused =
        threads.timer.scheduleWithFixedDelay(
            arena::pulse, PULSE_SECONDS, PULSE_SECONDS, TimeUnit.SECONDS);
  }

  /** Where this machine reaches it. */
  public String localUrl() {
    return endpoint.ownUrl(listener.activeLocalPort());
  }

  /** Where other machines may, the likeliest first. */
  public List<Address> addresses() {
    return Description.addresses(endpoint, listener.activeLocalPort());
  }

  /** Ends the local commands, and lets go of the port. */
  @Override
  public void close() {
    arena.close();
    listener.close();
    threads.close();
  }
}
