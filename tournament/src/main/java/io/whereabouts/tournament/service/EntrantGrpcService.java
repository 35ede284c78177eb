package io.whereabouts.tournament.service;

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
import io.whereabouts.server.service.AccessInterceptor;
import io.whereabouts.server.service.Replies;
import io.whereabouts.server.service.ViewStream;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.entrant.RemoteSeat;
import io.whereabouts.tournament.practice.Practice;
import io.whereabouts.tournament.practice.PracticeSeat;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * PlayerService for the programs of a tournament. An entrant's token is also its code for joining.
 */
final class EntrantGrpcService extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final ProgramRegistry registry;
  private final @Nullable Practice practice;

  EntrantGrpcService(ProgramRegistry registry, @Nullable Practice practice) {
    this.practice = practice;
    this.registry = registry;
  }

  @Override
  public void findSession(FindSessionRequest request, StreamObserver<FindSessionResponse> caller) {
    answer(
        caller,
        deskOf(request.getCode(), PracticeSeat::find),
        remoteSeat ->
            FindSessionResponse.newBuilder().setProgress(remoteSeat.view().getProgress()).build());
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> caller) {
    answer(
        caller,
        deskOf(request.getCode(), PracticeSeat::join),
        remoteSeat ->
            JoinResponse.newBuilder()
                .setToken(request.getCode().strip())
                .setView(remoteSeat.view())
                .build());
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> caller) {
    ViewStream.<PlayerView, WatchResponse>open(
        caller,
        view -> WatchResponse.newBuilder().setView(view).build(),
        watcher ->
            deskOf(AccessInterceptor.token(), PracticeSeat::look)
                .thenAccept(remoteSeat -> remoteSeat.watch(watcher)));
  }

  @Override
  public void getView(GetViewRequest request, StreamObserver<GetViewResponse> caller) {
    answer(
        caller,
        deskOf(AccessInterceptor.token(), PracticeSeat::look),
        remoteSeat -> GetViewResponse.newBuilder().setView(remoteSeat.poll()).build());
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {
    answer(caller, callersDesk(), remoteSeat -> remoteSeat.submit(request));
  }

  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> caller) {
    answer(caller, callersDesk(), remoteSeat -> ReadyResponse.getDefaultInstance());
  }

  @Override
  public void listResults(ListResultsRequest request, StreamObserver<ListResultsResponse> caller) {
    answer(caller, callersDesk(), remoteSeat -> remoteSeat.resultsAfter(request.getAfterRound()));
  }

  private static <T> void answer(
      StreamObserver<T> caller, CompletableFuture<RemoteSeat> desk, Function<RemoteSeat, T> work) {
    Replies.send(caller, desk.thenApply(work));
  }

  private CompletableFuture<RemoteSeat> callersDesk() {
    return CompletableFuture.completedFuture(AccessInterceptor.token().strip())
        .thenApply(registry::deskOf);
  }

  /** For a call with which a program may arrive, and so begin a practice. */
  private CompletableFuture<RemoteSeat> deskOf(
      String token, Function<PracticeSeat, RemoteSeat> inPractice) {
    return CompletableFuture.completedFuture(token.strip())
        .thenApply(
            own -> practice == null ? registry.deskOf(own) : inPractice.apply(practice.of(own)));
  }
}
