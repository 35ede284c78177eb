package io.whereabouts.tournament.service;

import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.healthcheck.SettableHealthChecker;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.server.ServerThreads;
import io.whereabouts.server.live.SystemClock;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.GrpcServices;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.Listener;
import io.whereabouts.server.transport.ServerDescription;
import io.whereabouts.server.transport.WebApp;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.practice.Practice;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The server to which programs connect to play, and on which anyone can follow the standings. */
public final class TournamentServer implements AutoCloseable {
  private static final long PULSE_SECONDS = 4;
  private static final int MOST_WAITING = 200;

  private final ServerThreads threads = new ServerThreads();
  private final ProgramRegistry registry;
  private final Endpoint endpoint;
  private final Server listener;

  /**
   * Listens at once.
   *
   * @param board null for no standings page
   * @throws CannotListenException if the port is in use
   */
  public TournamentServer(
      Endpoint endpoint, ProgramRegistry registry, @Nullable StandingsPublisher board) {
    this.registry = registry;
    this.endpoint = endpoint;
    listener =
        Listener.start(
            endpoint,
            new SettableHealthChecker(true),
            services(
                registry,
                board,
                new AccessControl(
                    "", endpoint.proxies(), new RateLimits(new SystemClock(threads.timer)::now)),
                threads.background),
            board == null ? server -> server : new WebApp(endpoint)::addTournamentTo);
    Future<?> unused =
        threads.timer.scheduleWithFixedDelay(
            registry::pulse, PULSE_SECONDS, PULSE_SECONDS, TimeUnit.SECONDS);
  }

  /**
   * The services of a tournament, for any gRPC server to host.
   *
   * @param board null for none but the players'
   * @param inTurn runs one task at a time, and may block
   */
  static List<ServerServiceDefinition> services(
      ProgramRegistry registry,
      @Nullable StandingsPublisher board,
      AccessControl access,
      Executor inTurn) {
    Practice practice = board == null ? null : board.practice;
    Executor bounded = bounded(inTurn);
    List<ServerServiceDefinition> services = new ArrayList<>();
    services.add(
        GrpcServices.guarded(
            new EntrantGrpcService(registry, practice), access, access.limits()::countCall));
    if (board != null) {
      services.add(
          GrpcServices.guarded(
              new TournamentGrpcService(board, bounded), access, access.limits()::countPlayground));
    }
    if (practice != null) {
      services.add(
          GrpcServices.guarded(
              new PracticeGrpcService(practice, bounded),
              access,
              access.limits()::countPlayground));
    }
    return services;
  }

  private static Executor bounded(Executor inTurn) {
    Semaphore room = new Semaphore(MOST_WAITING);
    return task -> {
      if (!room.tryAcquire()) {
        throw new RejectedExecutionException("Too many are waiting for the standings.");
      }
      inTurn.execute(
          () -> {
            room.release();
            task.run();
          });
    };
  }

  /** Where this machine reaches it. */
  public String localUrl() {
    return endpoint.ownUrl(listener.activeLocalPort());
  }

  /** Where other machines may, the likeliest first. */
  public List<Address> addresses() {
    return ServerDescription.addresses(endpoint, listener.activeLocalPort());
  }

  /** Ends the local commands, and lets go of the port. */
  @Override
  public void close() {
    registry.close();
    listener.close();
    threads.close();
  }
}
