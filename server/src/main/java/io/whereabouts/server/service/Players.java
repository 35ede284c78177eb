package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.GetExampleRequest;
import io.whereabouts.proto.v1.GetExampleResponse;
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
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.Sessions;
import io.whereabouts.server.session.PlayerCalls;
import java.util.UUID;
import java.util.function.Function;

/** PlayerService. */
final class Players extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final Sessions sessions;

  Players(Sessions sessions) {
    this.sessions = sessions;
  }

  @Override
  public void findSession(FindSessionRequest request, StreamObserver<FindSessionResponse> caller) {
    Replies.send(
        caller,
        sessions
            .find(request.getCode())
            .thenCompose(LiveSession::progress)
            .thenApply(progress -> FindSessionResponse.newBuilder().setProgress(progress).build()));
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> caller) {
    JoinRequest keyed =
        request.getJoinKey().isEmpty()
            ? request.toBuilder().setJoinKey(UUID.randomUUID().toString()).build()
            : request;
    Replies.send(
        caller, sessions.find(request.getCode()).thenCompose(session -> session.join(keyed)));
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> caller) {
    String token = Bearer.token();
    ViewStream.<PlayerView, WatchResponse>open(
        caller,
        view -> WatchResponse.newBuilder().setView(view).build(),
        watcher ->
            sessions
                .findByToken(token)
                .thenCompose(session -> session.watchAsPlayer(token, watcher)));
  }

  @Override
  public void getView(GetViewRequest request, StreamObserver<GetViewResponse> caller) {
    answer(caller, player -> GetViewResponse.newBuilder().setView(player.view()).build());
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {
    answer(caller, player -> player.submit(request));
  }

  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> caller) {
    answer(caller, player -> player.ready(request.getRound()));
  }

  @Override
  public void listResults(ListResultsRequest request, StreamObserver<ListResultsResponse> caller) {
    answer(caller, player -> player.resultsAfter(request.getAfterRound()));
  }

  @Override
  public void whatIf(WhatIfRequest request, StreamObserver<WhatIfResponse> caller) {
    answer(caller, player -> player.whatIf(request));
  }

  @Override
  public void getExample(GetExampleRequest request, StreamObserver<GetExampleResponse> caller) {
    answer(caller, PlayerCalls::example);
  }

  private <T> void answer(StreamObserver<T> caller, Function<PlayerCalls, T> work) {
    String token = Bearer.token();
    Replies.send(
        caller, sessions.findByToken(token).thenCompose(session -> session.asPlayer(token, work)));
  }
}
