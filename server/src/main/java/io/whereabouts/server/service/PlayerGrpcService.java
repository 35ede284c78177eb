package io.whereabouts.server.service;

import com.google.common.base.Throwables;
import io.grpc.stub.StreamObserver;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.AnswerPriceListResponse;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.AnswerQuizResponse;
import io.whereabouts.proto.v1.AnswerSurveyRequest;
import io.whereabouts.proto.v1.AnswerSurveyResponse;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.ConsentResponse;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.FinishReadingResponse;
import io.whereabouts.proto.v1.GetBriefingRequest;
import io.whereabouts.proto.v1.GetBriefingResponse;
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
import io.whereabouts.proto.v1.SaveDraftRequest;
import io.whereabouts.proto.v1.SaveDraftResponse;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.live.SessionRegistry;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The calls by which a player joins a session, watches it and reports. */
final class PlayerGrpcService extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final SessionRegistry sessions;

  private final AccessControl access;
  private final RoomEntry rooms;

  PlayerGrpcService(SessionRegistry sessions, AccessControl access, Hosting hosting) {
    this.access = access;
    rooms = new RoomEntry(sessions, access, hosting);
    this.sessions = sessions;
  }

  @Override
  public void findSession(FindSessionRequest request, StreamObserver<FindSessionResponse> caller) {
    Replies.send(caller, byCode(request.getCode()).thenCompose(LiveSession::viewAsNewcomer));
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> caller) {
    JoinRequest keyed =
        request.getJoinKey().isEmpty()
            ? request.toBuilder().setJoinKey(UUID.randomUUID().toString()).build()
            : request;
    Replies.send(caller, byCode(request.getCode()).thenCompose(session -> session.join(keyed)));
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> caller) {
    String token = AccessInterceptor.token();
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
    String token = AccessInterceptor.token();
    Replies.send(
        caller,
        sessions
            .findByToken(token)
            .thenCompose(session -> session.viewAsPlayer(token))
            .thenApply(view -> GetViewResponse.newBuilder().setView(view).build()));
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {
    answer(caller, player -> player.submit(request));
  }

  @Override
  public void saveDraft(SaveDraftRequest request, StreamObserver<SaveDraftResponse> caller) {
    answer(caller, player -> player.saveDraft(request));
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
    Caller who = AccessInterceptor.caller();
    answer(
        caller,
        player -> {
          access.limits().countWhatIf(who);
          return player.whatIf(request);
        });
  }

  @Override
  public void getExample(GetExampleRequest request, StreamObserver<GetExampleResponse> caller) {
    answer(caller, player -> player.example(request.getBlock()));
  }

  @Override
  public void getBriefing(GetBriefingRequest request, StreamObserver<GetBriefingResponse> caller) {
    answer(caller, player -> player.asSubject().briefing());
  }

  @Override
  public void consent(ConsentRequest request, StreamObserver<ConsentResponse> caller) {
    answer(caller, player -> player.asSubject().consent(request.getAgreed()));
  }

  @Override
  public void finishReading(
      FinishReadingRequest request, StreamObserver<FinishReadingResponse> caller) {
    answer(caller, player -> player.asSubject().finishReading());
  }

  @Override
  public void answerQuiz(AnswerQuizRequest request, StreamObserver<AnswerQuizResponse> caller) {
    answer(caller, player -> player.asSubject().answerQuiz(request));
  }

  @Override
  public void answerPriceList(
      AnswerPriceListRequest request, StreamObserver<AnswerPriceListResponse> caller) {
    answer(caller, player -> player.priceLists().answer(request));
  }

  @Override
  public void answerSurvey(
      AnswerSurveyRequest request, StreamObserver<AnswerSurveyResponse> caller) {
    answer(caller, player -> player.asSubject().answerSurvey(request.getAnswersMap()));
  }

  @Override
  public void enterRoom(EnterRoomRequest request, StreamObserver<EnterRoomResponse> caller) {
    Replies.send(caller, rooms.enter(AccessInterceptor.caller(), request));
  }

  private CompletableFuture<LiveSession> byCode(String code) {
    return CompletableFuture.completedFuture(AccessInterceptor.caller())
        .thenApply(caller -> access.guessCode(caller, code))
        .thenCompose(
            right ->
                sessions
                    .find(code)
                    .whenComplete(
                        (session, failure) -> {
                          if (failure == null
                              || Throwables.getRootCause(failure) instanceof OwnedElsewhere) {
                            right.run();
                          }
                        }));
  }

  private <T> void answer(StreamObserver<T> caller, Function<PlayerCalls, T> work) {
    String token = AccessInterceptor.token();
    Replies.send(
        caller, sessions.findByToken(token).thenCompose(session -> session.asPlayer(token, work)));
  }
}
