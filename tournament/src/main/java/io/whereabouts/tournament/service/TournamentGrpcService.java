package io.whereabouts.tournament.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.proto.v1.GetStandingsRequest;
import io.whereabouts.proto.v1.GetStandingsResponse;
import io.whereabouts.proto.v1.TournamentServiceGrpc;
import io.whereabouts.server.service.Replies;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** The calls by which anyone can read a tournament's standings and replay its matches. */
final class TournamentGrpcService extends TournamentServiceGrpc.TournamentServiceImplBase {
  private final StandingsPublisher board;
  private final Executor inTurn;

  TournamentGrpcService(StandingsPublisher board, Executor inTurn) {
    this.board = board;
    this.inTurn = inTurn;
  }

  @Override
  public void getStandings(
      GetStandingsRequest request, StreamObserver<GetStandingsResponse> caller) {
    Replies.send(
        caller,
        CompletableFuture.completedFuture(board)
            .thenApplyAsync(StandingsPublisher::standings, inTurn));
  }

  @Override
  public void getMatch(GetMatchRequest request, StreamObserver<GetMatchResponse> caller) {
    Replies.send(
        caller,
        CompletableFuture.completedFuture(board)
            .thenApplyAsync(
                own -> {
                  try {
                    return own.match(request);
                  } catch (IOException | InterruptedException e) {
                    throw new CompletionException(e);
                  }
                },
                inTurn));
  }
}
