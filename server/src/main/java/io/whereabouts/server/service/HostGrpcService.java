package io.whereabouts.server.service;

import com.google.protobuf.ByteString;
import io.grpc.stub.StreamObserver;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.BotList;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.proto.v1.AddBotsRequest;
import io.whereabouts.proto.v1.AddBotsResponse;
import io.whereabouts.proto.v1.AdvanceSessionRequest;
import io.whereabouts.proto.v1.AdvanceSessionResponse;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.AnonymiseSessionResponse;
import io.whereabouts.proto.v1.CheckSessionFileRequest;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.CreateSessionResponse;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.proto.v1.DeleteSessionResponse;
import io.whereabouts.proto.v1.DescribeServerRequest;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.proto.v1.EndSessionRequest;
import io.whereabouts.proto.v1.EndSessionResponse;
import io.whereabouts.proto.v1.ErasePlayerRequest;
import io.whereabouts.proto.v1.ErasePlayerResponse;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExportSessionResponse;
import io.whereabouts.proto.v1.ExtendPhaseRequest;
import io.whereabouts.proto.v1.ExtendPhaseResponse;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.GetRejoinTokenResponse;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.GetRoomLinksResponse;
import io.whereabouts.proto.v1.GetRoundRequest;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.GetSessionRequest;
import io.whereabouts.proto.v1.GetSessionResponse;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.ListSessionsResponse;
import io.whereabouts.proto.v1.LockJoiningRequest;
import io.whereabouts.proto.v1.LockJoiningResponse;
import io.whereabouts.proto.v1.PauseSessionRequest;
import io.whereabouts.proto.v1.PauseSessionResponse;
import io.whereabouts.proto.v1.RemovePlayerRequest;
import io.whereabouts.proto.v1.RemovePlayerResponse;
import io.whereabouts.proto.v1.ResumeSessionRequest;
import io.whereabouts.proto.v1.ResumeSessionResponse;
import io.whereabouts.proto.v1.StartSessionRequest;
import io.whereabouts.proto.v1.StartSessionResponse;
import io.whereabouts.proto.v1.WatchSessionRequest;
import io.whereabouts.proto.v1.WatchSessionResponse;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoredExport;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** HostService. The host key has been checked before any of its methods runs. */
final class HostGrpcService extends HostServiceGrpc.HostServiceImplBase {
  private static final int LONGEST_REQUEST_ID = 128;

  private final SessionRegistry sessions;
  private final SessionDependencies dependencies;
  private final AccessControl access;
  private final Executor exports;
  private final Supplier<DescribeServerResponse> description;

  HostGrpcService(
      SessionRegistry sessions,
      SessionDependencies dependencies,
      AccessControl access,
      Executor exports,
      Supplier<DescribeServerResponse> description) {
    this.description = description;
    this.sessions = sessions;
    this.dependencies = dependencies;
    this.access = access;
    this.exports = exports;
  }

  @Override
  public void describeServer(
      DescribeServerRequest request, StreamObserver<DescribeServerResponse> caller) {
    Replies.send(caller, CompletableFuture.supplyAsync(description, dependencies.work()));
  }

  @Override
  public void checkSessionFile(
      CheckSessionFileRequest request, StreamObserver<CheckSessionFileResponse> caller) {
    Replies.send(
        caller,
        read(request.getFile(), request.getAttachmentsMap())
            .thenApply(
                file ->
                    CheckSessionFileResponse.newBuilder()
                        .addAllProblems(file.problems())
                        .addAllWarnings(file.warnings())
                        .build()));
  }

  @Override
  public void createSession(
      CreateSessionRequest request, StreamObserver<CreateSessionResponse> caller) {
    Caller teacher = AccessInterceptor.caller();
    Replies.send(
        caller,
        read(request.getFile(), request.getAttachmentsMap())
            .thenCompose(file -> sessions.create(valid(file), checked(request.getRequestId())))
            .thenCompose(
                session -> {
                  access.vouchFor(teacher, session.code());
                  return session.change(host -> {});
                })
            .thenApply(view -> CreateSessionResponse.newBuilder().setView(view).build()));
  }

  @Override
  public void listSessions(
      ListSessionsRequest request, StreamObserver<ListSessionsResponse> caller) {
    Replies.send(
        caller,
        sessions
            .list()
            .thenApply(all -> ListSessionsResponse.newBuilder().addAllSessions(all).build()));
  }

  @Override
  public void getSession(GetSessionRequest request, StreamObserver<GetSessionResponse> caller) {
    Replies.send(
        caller,
        sessions
            .find(request.getCode())
            .thenCompose(LiveSession::viewAsHost)
            .thenApply(view -> GetSessionResponse.newBuilder().setView(view).build()));
  }

  @Override
  public void watchSession(
      WatchSessionRequest request, StreamObserver<WatchSessionResponse> caller) {
    access.vouchFor(AccessInterceptor.caller(), request.getCode());
    ViewStream.<HostView, WatchSessionResponse>open(
        caller,
        view -> WatchSessionResponse.newBuilder().setView(view).build(),
        watcher ->
            sessions.find(request.getCode()).thenCompose(session -> session.watchAsHost(watcher)));
  }

  @Override
  public void startSession(
      StartSessionRequest request, StreamObserver<StartSessionResponse> caller) {
    change(
        request.getCode(),
        HostCalls::start,
        caller,
        view -> StartSessionResponse.newBuilder().setView(view).build());
  }

  @Override
  public void pauseSession(
      PauseSessionRequest request, StreamObserver<PauseSessionResponse> caller) {
    change(
        request.getCode(),
        host -> host.setPaused(true),
        caller,
        view -> PauseSessionResponse.newBuilder().setView(view).build());
  }

  @Override
  public void resumeSession(
      ResumeSessionRequest request, StreamObserver<ResumeSessionResponse> caller) {
    change(
        request.getCode(),
        host -> host.setPaused(false),
        caller,
        view -> ResumeSessionResponse.newBuilder().setView(view).build());
  }

  @Override
  public void extendPhase(ExtendPhaseRequest request, StreamObserver<ExtendPhaseResponse> caller) {
    change(
        request.getCode(),
        host -> host.extend(request.getSeconds(), checked(request.getRequestId())),
        caller,
        view -> ExtendPhaseResponse.newBuilder().setView(view).build());
  }

  @Override
  public void advanceSession(
      AdvanceSessionRequest request, StreamObserver<AdvanceSessionResponse> caller) {
    change(
        request.getCode(),
        host -> host.advance(request.getMatchingGroup(), request.getRound(), request.getPhase()),
        caller,
        view -> AdvanceSessionResponse.newBuilder().setView(view).build());
  }

  @Override
  public void endSession(EndSessionRequest request, StreamObserver<EndSessionResponse> caller) {
    change(
        request.getCode(),
        HostCalls::end,
        caller,
        view -> EndSessionResponse.newBuilder().setView(view).build());
  }

  @Override
  public void removePlayer(
      RemovePlayerRequest request, StreamObserver<RemovePlayerResponse> caller) {
    change(
        request.getCode(),
        host -> host.remove(request.getSeat()),
        caller,
        view -> RemovePlayerResponse.newBuilder().setView(view).build());
  }

  @Override
  public void addBots(AddBotsRequest request, StreamObserver<AddBotsResponse> caller) {
    change(
        request.getCode(),
        host -> host.addBots(bots(request), checked(request.getRequestId())),
        caller,
        view -> AddBotsResponse.newBuilder().setView(view).build());
  }

  @Override
  public void lockJoining(LockJoiningRequest request, StreamObserver<LockJoiningResponse> caller) {
    change(
        request.getCode(),
        host -> host.setLocked(request.getLocked()),
        caller,
        view -> LockJoiningResponse.newBuilder().setView(view).build());
  }

  @Override
  public void getRejoinToken(
      GetRejoinTokenRequest request, StreamObserver<GetRejoinTokenResponse> caller) {
    ask(
        request.getCode(),
        caller,
        host ->
            GetRejoinTokenResponse.newBuilder()
                .setToken(host.rejoinToken(request.getSeat(), dependencies.hostKey()))
                .build());
  }

  @Override
  public void getRound(GetRoundRequest request, StreamObserver<GetRoundResponse> caller) {
    ask(
        request.getCode(),
        caller,
        host -> host.round(request.getMatchingGroup(), request.getRound()));
  }

  @Override
  public void exportSession(
      ExportSessionRequest request, StreamObserver<ExportSessionResponse> caller) {
    ExportStream stream = new ExportStream(caller);
    Store store = dependencies.store();
    // Straight from the store, so that a session that is set aside can still give up its data.
    exports.execute(
        () ->
            stream.send(
                request.getZip(),
                () ->
                    StoredExport.of(
                        store,
                        store
                            .find(SessionCodes.normal(request.getCode()))
                            .orElseThrow(() -> SessionCodes.unknown(request.getCode()))
                            .getCode(),
                        request.getPartial(),
                        dependencies.mechanisms())));
  }

  @Override
  public void deleteSession(
      DeleteSessionRequest request, StreamObserver<DeleteSessionResponse> caller) {
    Replies.send(
        caller,
        sessions
            .delete(request.getCode())
            .thenApply(done -> DeleteSessionResponse.getDefaultInstance()));
  }

  @Override
  public void anonymiseSession(
      AnonymiseSessionRequest request, StreamObserver<AnonymiseSessionResponse> caller) {
    Replies.send(
        caller,
        sessions
            .anonymise(request.getCode())
            .thenApply(done -> AnonymiseSessionResponse.getDefaultInstance()));
  }

  @Override
  public void erasePlayer(ErasePlayerRequest request, StreamObserver<ErasePlayerResponse> caller) {
    Replies.send(
        caller,
        sessions
            .erasePlayer(request.getCode(), request.getSeat())
            .thenApply(view -> ErasePlayerResponse.newBuilder().setView(view).build()));
  }

  @Override
  public void getRoomLinks(
      GetRoomLinksRequest request, StreamObserver<GetRoomLinksResponse> caller) {
    ask(
        request.getCode(),
        caller,
        host ->
            GetRoomLinksResponse.newBuilder()
                .addAllLinks(host.roomLinks(dependencies.hostKey()))
                .build());
  }

  private <T> void change(
      String code, Consumer<HostCalls> work, StreamObserver<T> caller, Function<HostView, T> wrap) {
    Replies.send(
        caller, sessions.find(code).thenCompose(session -> session.change(work)).thenApply(wrap));
  }

  private <T> void ask(String code, StreamObserver<T> caller, Function<HostCalls, T> work) {
    Replies.send(caller, sessions.find(code).thenCompose(session -> session.asHost(work)));
  }

  private CompletableFuture<SessionFile> read(String text, Map<String, ByteString> files) {
    return CompletableFuture.supplyAsync(
        () ->
            SessionFile.read(
                text,
                dependencies.mechanisms(),
                name ->
                    Optional.ofNullable(files.get(name))
                        .or(
                            () ->
                                Optional.ofNullable(
                                    files.get(name.replaceFirst(".*[/\\\\]", ""))))),
        dependencies.work());
  }

  private static SessionFile valid(SessionFile file) {
    if (!file.problems().isEmpty()) {
      throw new Refusal(Reason.BAD_INPUT, SessionFile.describe("Session file", file.problems()));
    }
    return file;
  }

  private static String checked(String requestId) {
    if (requestId.length() > LONGEST_REQUEST_ID) {
      throw new Refusal(
          Reason.BAD_INPUT, "A request ID has up to " + LONGEST_REQUEST_ID + " characters.");
    }
    return requestId;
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
