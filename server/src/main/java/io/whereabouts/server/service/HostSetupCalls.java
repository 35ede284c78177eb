package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostServiceGrpc.getCheckSessionFileMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getCreateSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getDescribeServerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getGetRoomLinksMethod;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.HostScope;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.CheckSessionFileRequest;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.CreateSessionResponse;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.GetRoomLinksResponse;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.HostQuota;
import io.whereabouts.server.hosts.HostTurns;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.StoredHost;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The calls of HostService that come before play: checking a file and creating a session. */
record HostSetupCalls(
    SessionRegistry sessions,
    SessionDependencies dependencies,
    AccessControl access,
    Hosting hosting,
    HostTurns turns,
    Supplier<DescribeServerResponse> description) {
  void addTo(CallHandlers calls) {
    calls.unary(
        getDescribeServerMethod(),
        request -> CompletableFuture.supplyAsync(description, dependencies.work()));
    calls.unary(getCheckSessionFileMethod(), this::check);
    calls.unary(getCreateSessionMethod(), this::create);
    calls.unary(getGetRoomLinksMethod(), this::roomLinks);
  }

  private CompletableFuture<CheckSessionFileResponse> check(CheckSessionFileRequest request) {
    return turns
        .take(HostInterceptor.host(), () -> read(request.getFile(), request.getAttachmentsMap()))
        .thenApply(
            file ->
                CheckSessionFileResponse.newBuilder()
                    .addAllProblems(file.problems())
                    .addAllWarnings(file.warnings())
                    .build());
  }

  private CompletableFuture<CreateSessionResponse> create(CreateSessionRequest request) {
    Caller teacher = AccessInterceptor.caller();
    Host host = HostInterceptor.host();
    // In turn, so that each is counted against the host's limits before the next is let in.
    return turns
        .take(
            host,
            () ->
                read(request.getFile(), request.getAttachmentsMap())
                    .thenCompose(
                        file ->
                            open(host, valid(file), RequestIds.checked(request.getRequestId()))))
        .thenCompose(
            session -> {
              access.vouchFor(teacher, session.code());
              return session.change(calls -> {});
            })
        .thenApply(view -> CreateSessionResponse.newBuilder().setView(view).build());
  }

  private CompletableFuture<LiveSession> open(Host host, SessionFile file, String requestId) {
    StoredHost stored = host.stored();
    String ownId = HostScope.of(host.id(), requestId);
    return stored == null
        ? sessions.create(file, requestId)
        : hosting
            .lookUp(() -> HostQuota.admit(dependencies.store(), stored, file.plan(), ownId))
            .thenCompose(fields -> sessions.create(file, ownId, fields));
  }

  private CompletableFuture<GetRoomLinksResponse> roomLinks(GetRoomLinksRequest request) {
    return hosting
        .lookUp(
            () ->
                hosting
                    .roomSecrets()
                    .read(hosting.sharing().hostOf(request.getCode()))
                    .orElseThrow())
        .thenCompose(
            secret ->
                sessions
                    .find(request.getCode())
                    .thenCompose(session -> session.asHost(host -> host.roomLinks(secret))))
        .thenApply(links -> GetRoomLinksResponse.newBuilder().addAllLinks(links).build());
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
}
