package io.whereabouts.tournament.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetPracticeMatchRequest;
import io.whereabouts.proto.v1.GetPracticeMatchResponse;
import io.whereabouts.proto.v1.ListPracticeMatchesRequest;
import io.whereabouts.proto.v1.ListPracticeMatchesResponse;
import io.whereabouts.proto.v1.PracticeServiceGrpc;
import io.whereabouts.server.service.AccessInterceptor;
import io.whereabouts.server.service.Replies;
import io.whereabouts.tournament.practice.Practice;
import io.whereabouts.tournament.practice.PracticeSeat;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** The calls by which an entrant reads its own practice matches, and nobody else's. */
final class PracticeGrpcService extends PracticeServiceGrpc.PracticeServiceImplBase {
  private final Practice practice;
  private final Executor inTurn;

  PracticeGrpcService(Practice practice, Executor inTurn) {
    this.practice = practice;
    this.inTurn = inTurn;
  }

  @Override
  public void listPracticeMatches(
      ListPracticeMatchesRequest request, StreamObserver<ListPracticeMatchesResponse> caller) {
    Replies.send(caller, callersSeat().thenApply(PracticeSeat::list));
  }

  @Override
  public void getPracticeMatch(
      GetPracticeMatchRequest request, StreamObserver<GetPracticeMatchResponse> caller) {
    Replies.send(
        caller,
        callersSeat()
            .thenApplyAsync(
                seat -> {
                  try {
                    return GetPracticeMatchResponse.newBuilder()
                        .setMatch(seat.replay(request))
                        .build();
                  } catch (IOException | InterruptedException e) {
                    throw new CompletionException(e);
                  }
                },
                inTurn));
  }

  private CompletableFuture<PracticeSeat> callersSeat() {
    return CompletableFuture.completedFuture(AccessInterceptor.token().strip())
        .thenApply(practice::of);
  }
}
