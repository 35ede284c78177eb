package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.proto.v1.GetStandingsRequest;
import io.whereabouts.proto.v1.GetStandingsResponse;
import io.whereabouts.proto.v1.TournamentServiceGrpc;
import io.whereabouts.server.tournament.Scoreboard;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** TournamentService. */
final class Tournaments extends TournamentServiceGrpc.TournamentServiceImplBase {
  private final Scoreboard board;
  private final Executor inTurn;

  Tournaments(Scoreboard board, Executor inTurn) {
    this.board = board;
    this.inTurn = inTurn;
  }

  @Override
  public void getStandings(
      GetStandingsRequest request, StreamObserver<GetStandingsResponse> caller) {
    Replies.send(caller, CompletableFuture.supplyAsync(board::standings, inTurn));
  }

  @Override
  public void getMatch(GetMatchRequest request, StreamObserver<GetMatchResponse> caller) {
    Replies.send(
        caller,
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return board.match(request);
              } catch (IOException | InterruptedException e) {
                throw new CompletionException(e);
              }
            },
            inTurn));
  }
}
