package io.whereabouts.server;

import com.linecorp.armeria.server.Server;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.server.service.Services;
import io.whereabouts.server.tournament.Arena;
import io.whereabouts.server.tournament.Scoreboard;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The port on which programs play a tournament, and on which anyone can follow it. */
public final class TournamentServer implements AutoCloseable {
  private static final long PULSE_SECONDS = 4;

  private final Threads threads = new Threads();
  private final Arena arena;
  private final InetAddress bound;
  private final Server listener;

  /**
   * Listens at once.
   *
   * @param board null for no standings page
   * @throws CannotListenException if the port is in use
   */
  public TournamentServer(InetSocketAddress address, Arena arena, @Nullable Scoreboard board) {
    this.arena = arena;
    bound = address.getAddress();
    listener =
        Listener.start(
            address,
            Services.ofTournament(arena, board, threads.errands),
            board == null ? server -> server : WebApp::addTournamentTo);
    Future<?> unused =
        threads.timer.scheduleWithFixedDelay(
            arena::pulse, PULSE_SECONDS, PULSE_SECONDS, TimeUnit.SECONDS);
  }

  /** Where this machine reaches it. */
  public String localUrl() {
    return "http://127.0.0.1:" + listener.activeLocalPort();
  }

  /** Where other machines may, the likeliest first. */
  public List<Address> addresses() {
    return Description.addresses(bound, listener.activeLocalPort());
  }

  /** Ends the local commands, and lets go of the port. */
  @Override
  public void close() {
    arena.close();
    listener.close();
    threads.close();
  }
}
