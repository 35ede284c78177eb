package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetSpectatorViewRequest;
import io.whereabouts.proto.v1.GetSpectatorViewResponse;
import io.whereabouts.proto.v1.SpectateRequest;
import io.whereabouts.proto.v1.SpectateResponse;
import io.whereabouts.proto.v1.SpectatorServiceGrpc;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.server.live.SessionRegistry;

/** The calls by which a projector follows a session. */
final class SpectatorGrpcService extends SpectatorServiceGrpc.SpectatorServiceImplBase {
  private final SessionRegistry sessions;

  SpectatorGrpcService(SessionRegistry sessions) {
    this.sessions = sessions;
  }

  @Override
  public void spectate(SpectateRequest request, StreamObserver<SpectateResponse> caller) {
    String token = AccessInterceptor.token();
    ViewStream.<SpectatorView, SpectateResponse>open(
        caller,
        view -> SpectateResponse.newBuilder().setView(view).build(),
        watcher ->
            sessions
                .findByToken(token)
                .thenCompose(session -> session.watchAsSpectator(token, watcher)));
  }

  @Override
  public void getSpectatorView(
      GetSpectatorViewRequest request, StreamObserver<GetSpectatorViewResponse> caller) {
    String token = AccessInterceptor.token();
    Replies.send(
        caller,
        sessions
            .findByToken(token)
            .thenCompose(session -> session.asSpectator(token))
            .thenApply(view -> GetSpectatorViewResponse.newBuilder().setView(view).build()));
  }
}
