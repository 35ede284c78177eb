package io.whereabouts.server.service;

import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.server.live.Sessions;
import io.whereabouts.server.live.Surroundings;
import io.whereabouts.server.tournament.Arena;
import io.whereabouts.server.tournament.Scoreboard;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The services of the API, each behind its guard. */
public final class Services {
  private Services() {}

  /**
   * The services, for any gRPC server to host.
   *
   * @param exports may block for as long as an export takes
   */
  public static List<ServerServiceDefinition> of(
      Sessions sessions,
      Surroundings surroundings,
      Executor exports,
      Supplier<DescribeServerResponse> description) {
    return List.of(
        new Playground(surroundings).bindService(),
        ServerInterceptors.intercept(
            new Players(sessions, surroundings.hostKey()), Bearer.anyToken()),
        ServerInterceptors.intercept(new Spectators(sessions), Bearer.anyToken()),
        ServerInterceptors.intercept(
            new Hosts(sessions, surroundings, exports, description),
            Bearer.onlyHost(surroundings.hostKey())));
  }

  /**
   * The services of a tournament.
   *
   * @param board null for none but the players'
   * @param inTurn runs one task at a time, and may block
   */
  public static List<ServerServiceDefinition> ofTournament(
      Arena arena, @Nullable Scoreboard board, Executor inTurn) {
    ServerServiceDefinition players =
        ServerInterceptors.intercept(new Entrants(arena), Bearer.anyToken());
    return board == null
        ? List.of(players)
        : List.of(players, new Tournaments(board, inTurn).bindService());
  }
}
