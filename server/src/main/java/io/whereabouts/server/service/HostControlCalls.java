package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostServiceGrpc.getAddBotsMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getAdvanceSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getEndSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getExtendHomeworkMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getExtendPhaseMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getGetRejoinTokenMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getLockJoiningMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getPauseSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getReadmitPlayerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getRemovePlayerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getRenamePlayerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getResumeSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getStartSessionMethod;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.BotList;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.proto.v1.AddBotsRequest;
import io.whereabouts.proto.v1.AddBotsResponse;
import io.whereabouts.proto.v1.AdvanceSessionResponse;
import io.whereabouts.proto.v1.EndSessionResponse;
import io.whereabouts.proto.v1.ExtendHomeworkResponse;
import io.whereabouts.proto.v1.ExtendPhaseResponse;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.GetRejoinTokenResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.LockJoiningResponse;
import io.whereabouts.proto.v1.PauseSessionResponse;
import io.whereabouts.proto.v1.ReadmitPlayerResponse;
import io.whereabouts.proto.v1.RemovePlayerResponse;
import io.whereabouts.proto.v1.RenamePlayerResponse;
import io.whereabouts.proto.v1.ResumeSessionResponse;
import io.whereabouts.proto.v1.StartSessionResponse;
import io.whereabouts.server.live.SessionRegistry;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The calls of HostService that steer a session: its clock, its phases and its seats. */
record HostControlCalls(SessionRegistry sessions, String hostKey) {
  void addTo(CallHandlers calls) {
    addPhaseCalls(calls);
    addSeatCalls(calls);
  }

  private void addPhaseCalls(CallHandlers calls) {
    calls.unary(
        getStartSessionMethod(),
        request ->
            change(request.getCode(), HostCalls::start)
                .thenApply(view -> StartSessionResponse.newBuilder().setView(view).build()));
    calls.unary(
        getPauseSessionMethod(),
        request ->
            change(request.getCode(), host -> host.setPaused(true))
                .thenApply(view -> PauseSessionResponse.newBuilder().setView(view).build()));
    calls.unary(
        getResumeSessionMethod(),
        request ->
            change(request.getCode(), host -> host.setPaused(false))
                .thenApply(view -> ResumeSessionResponse.newBuilder().setView(view).build()));
    calls.unary(
        getExtendPhaseMethod(),
        request ->
            change(
                    request.getCode(),
                    host ->
                        host.extend(
                            request.getSeconds(), RequestIds.checked(request.getRequestId())))
                .thenApply(view -> ExtendPhaseResponse.newBuilder().setView(view).build()));
    calls.unary(
        getAdvanceSessionMethod(),
        request ->
            change(
                    request.getCode(),
                    host ->
                        host.advance(
                            request.getMatchingGroup(), request.getRound(), request.getPhase()))
                .thenApply(view -> AdvanceSessionResponse.newBuilder().setView(view).build()));
    calls.unary(
        getEndSessionMethod(),
        request ->
            change(request.getCode(), HostCalls::end)
                .thenApply(view -> EndSessionResponse.newBuilder().setView(view).build()));
  }

  private void addSeatCalls(CallHandlers calls) {
    calls.unary(
        getRemovePlayerMethod(),
        request ->
            change(request.getCode(), host -> host.remove(request.getSeat()))
                .thenApply(view -> RemovePlayerResponse.newBuilder().setView(view).build()));
    calls.unary(
        getAddBotsMethod(),
        request ->
            change(
                    request.getCode(),
                    host -> host.addBots(bots(request), RequestIds.checked(request.getRequestId())))
                .thenApply(view -> AddBotsResponse.newBuilder().setView(view).build()));
    calls.unary(
        getLockJoiningMethod(),
        request ->
            change(request.getCode(), host -> host.setLocked(request.getLocked()))
                .thenApply(view -> LockJoiningResponse.newBuilder().setView(view).build()));
    calls.unary(
        getReadmitPlayerMethod(),
        request ->
            change(request.getCode(), host -> host.readmit(request.getSeat()))
                .thenApply(view -> ReadmitPlayerResponse.newBuilder().setView(view).build()));
    calls.unary(
        getRenamePlayerMethod(),
        request ->
            change(request.getCode(), host -> host.rename(request.getSeat(), request.getName()))
                .thenApply(view -> RenamePlayerResponse.newBuilder().setView(view).build()));
    calls.unary(
        getExtendHomeworkMethod(),
        request ->
            change(
                    request.getCode(),
                    host -> host.extendHomework(request.getSeat(), request.getUntil()))
                .thenApply(view -> ExtendHomeworkResponse.newBuilder().setView(view).build()));
    calls.unary(getGetRejoinTokenMethod(), this::rejoinToken);
  }

  private CompletableFuture<HostView> change(String code, Consumer<HostCalls> work) {
    return sessions.find(code).thenCompose(session -> session.change(work));
  }

  private CompletableFuture<GetRejoinTokenResponse> rejoinToken(GetRejoinTokenRequest request) {
    return sessions
        .find(request.getCode())
        .thenCompose(
            session -> session.asHost(host -> host.rejoinToken(request.getSeat(), hostKey)))
        .thenApply(token -> GetRejoinTokenResponse.newBuilder().setToken(token).build());
  }

  private static List<String> bots(AddBotsRequest request) {
    if (request.getCount() < 1 || request.getCount() > Limits.SEATED_BOTS) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "Add from 1 to " + Limits.SEATED_BOTS + " bots, not " + request.getCount() + ".");
    }
    try {
      return Collections.nCopies(request.getCount(), BotList.strategy(request.getStrategy()));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Reason.BAD_INPUT, String.valueOf(e.getMessage()));
    }
  }
}
