package io.whereabouts.server.service;

import io.grpc.BindableService;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.server.live.Sessions;
import io.whereabouts.server.live.Surroundings;
import io.whereabouts.server.tournament.Arena;
import io.whereabouts.server.tournament.Scoreboard;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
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
      Gate gate,
      Executor exports,
      Supplier<DescribeServerResponse> description) {
    return List.of(
        guarded(new Playground(surroundings), gate, gate::countPlayground),
        guarded(new Players(sessions, gate, surroundings.hostKey()), gate, gate::countCall),
        guarded(new Spectators(sessions), gate, gate::countCall),
        guarded(
            new Hosts(sessions, surroundings, gate, exports, description),
            gate,
            caller -> {
              gate.checkHostKey(caller);
              gate.countCall(caller);
            }));
  }

  /**
   * The services of a tournament.
   *
   * @param board null for none but the players'
   * @param inTurn runs one task at a time, and may block
   */
  public static List<ServerServiceDefinition> ofTournament(
      Arena arena, @Nullable Scoreboard board, Gate gate, Executor inTurn) {
    ServerServiceDefinition players = guarded(new Entrants(arena), gate, gate::countCall);
    return board == null
        ? List.of(players)
        : List.of(players, guarded(new Tournaments(board, inTurn), gate, gate::countPlayground));
  }

  private static ServerServiceDefinition guarded(
      BindableService service, Gate gate, Consumer<Gate.Caller> check) {
    return ServerInterceptors.intercept(service, new Bearer(gate, check));
  }
}
