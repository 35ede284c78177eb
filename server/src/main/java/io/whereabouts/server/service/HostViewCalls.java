package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostServiceGrpc.getGetRoundMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getGetSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getListSessionsMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getWatchSessionMethod;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetRoundRequest;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.GetSessionRequest;
import io.whereabouts.proto.v1.GetSessionResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.ListSessionsResponse;
import io.whereabouts.proto.v1.WatchSessionRequest;
import io.whereabouts.proto.v1.WatchSessionResponse;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionRegistry;
import java.util.concurrent.CompletableFuture;

/** The calls of HostService that show sessions and change nothing. */
record HostViewCalls(SessionRegistry sessions, AccessControl access, Hosting hosting) {
  void addTo(CallHandlers calls) {
    calls.unary(getListSessionsMethod(), request -> list(HostInterceptor.host()));
    calls.unary(getGetSessionMethod(), this::view);
    calls.unary(getGetRoundMethod(), this::round);
    calls.streaming(getWatchSessionMethod(), this::watch);
  }

  private CompletableFuture<ListSessionsResponse> list(Host host) {
    return sessions
        .list()
        .thenApplyAsync(all -> hosting.sharing().visible(host, all), hosting.lookups())
        .thenApply(own -> ListSessionsResponse.newBuilder().addAllSessions(own).build());
  }

  private CompletableFuture<GetSessionResponse> view(GetSessionRequest request) {
    return sessions
        .find(request.getCode())
        .thenCompose(LiveSession::viewAsHost)
        .thenApply(view -> GetSessionResponse.newBuilder().setView(view).build());
  }

  private CompletableFuture<GetRoundResponse> round(GetRoundRequest request) {
    return sessions
        .find(request.getCode())
        .thenCompose(
            session ->
                session.asHost(host -> host.round(request.getMatchingGroup(), request.getRound())));
  }

  private void watch(WatchSessionRequest request, StreamObserver<WatchSessionResponse> caller) {
    access.vouchFor(AccessInterceptor.caller(), request.getCode());
    ViewStream.<HostView, WatchSessionResponse>open(
        caller,
        view -> WatchSessionResponse.newBuilder().setView(view).build(),
        watcher ->
            sessions.find(request.getCode()).thenCompose(session -> session.watchAsHost(watcher)));
  }
}
