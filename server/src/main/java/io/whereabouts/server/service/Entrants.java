package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.GetViewRequest;
import io.whereabouts.proto.v1.GetViewResponse;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.ListResultsRequest;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.server.tournament.Arena;
import io.whereabouts.server.tournament.Desk;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** PlayerService in a tournament, where a token is also the code to join with. */
final class Entrants extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final Arena arena;

  Entrants(Arena arena) {
    this.arena = arena;
  }

  @Override
  public void findSession(FindSessionRequest request, StreamObserver<FindSessionResponse> caller) {
    answer(
        caller,
        request.getCode(),
        desk -> FindSessionResponse.newBuilder().setProgress(desk.view().getProgress()).build());
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> caller) {
    answer(
        caller,
        request.getCode(),
        desk ->
            JoinResponse.newBuilder()
                .setToken(request.getCode().strip())
                .setView(desk.view())
                .build());
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> caller) {
    ViewStream.<PlayerView, WatchResponse>open(
        caller,
        view -> WatchResponse.newBuilder().setView(view).build(),
        watcher -> deskOf(Bearer.token()).thenAccept(desk -> desk.watch(watcher)));
  }

  @Override
  public void getView(GetViewRequest request, StreamObserver<GetViewResponse> caller) {
    answer(
        caller, Bearer.token(), desk -> GetViewResponse.newBuilder().setView(desk.poll()).build());
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {
    answer(caller, Bearer.token(), desk -> desk.submit(request));
  }

  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> caller) {
    answer(caller, Bearer.token(), desk -> ReadyResponse.getDefaultInstance());
  }

  @Override
  public void listResults(ListResultsRequest request, StreamObserver<ListResultsResponse> caller) {
    answer(caller, Bearer.token(), desk -> desk.resultsAfter(request.getAfterRound()));
  }

  private <T> void answer(StreamObserver<T> caller, String token, Function<Desk, T> work) {
    Replies.send(caller, deskOf(token).thenApply(work));
  }

  private CompletableFuture<Desk> deskOf(String token) {
    return CompletableFuture.completedFuture(token.strip()).thenApply(arena::deskOf);
  }
}
