package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostServiceGrpc.getAnonymiseSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getDeleteSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getErasePlayerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getExportSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getGetGradesMethod;

import io.grpc.stub.StreamObserver;
import io.whereabouts.analysis.export.Export;
import io.whereabouts.analysis.grades.Grades;
import io.whereabouts.proto.v1.AnonymiseSessionResponse;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.DeleteSessionResponse;
import io.whereabouts.proto.v1.ErasePlayerResponse;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExportSessionResponse;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.server.hosts.DataRecord;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.HostTurns;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.StoredExport;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * The calls of HostService that export, grade or erase what a session has stored. Each goes into
 * the record.
 *
 * @param exports may block for as long as an export takes
 */
record HostDataCalls(
    SessionRegistry sessions,
    SessionDependencies dependencies,
    Hosting hosting,
    HostTurns turns,
    Executor exports) {
  void addTo(CallHandlers calls) {
    calls.streaming(getExportSessionMethod(), this::export);
    calls.unary(getGetGradesMethod(), this::grades);
    calls.unary(getDeleteSessionMethod(), request -> delete(request.getCode()));
    calls.unary(
        getAnonymiseSessionMethod(),
        request ->
            recorded(
                HostInterceptor.host(),
                DataActionKind.DATA_ACTION_KIND_ANONYMISE,
                request.getCode(),
                "",
                () ->
                    sessions
                        .anonymise(request.getCode())
                        .thenApply(done -> AnonymiseSessionResponse.getDefaultInstance())));
    calls.unary(
        getErasePlayerMethod(),
        request ->
            recorded(
                    HostInterceptor.host(),
                    DataActionKind.DATA_ACTION_KIND_ERASE,
                    request.getCode(),
                    "p" + request.getSeat(),
                    () -> sessions.erasePlayer(request.getCode(), request.getSeat()))
                .thenApply(view -> ErasePlayerResponse.newBuilder().setView(view).build()));
  }

  private void export(ExportSessionRequest request, StreamObserver<ExportSessionResponse> caller) {
    ExportStream stream = new ExportStream(caller);
    Host host = HostInterceptor.host();
    Runnable send = () -> stream.send(request.getZip(), () -> exportFor(host, request));
    turns
        .take(host, () -> CompletableFuture.runAsync(send, exports))
        .exceptionally(
            failure -> {
              caller.onError(Replies.statusOf(failure));
              return null;
            });
  }

  /** Straight from the store, so that a session that is set aside can still give up its data. */
  private Export exportFor(Host host, ExportSessionRequest request) {
    String code = storedCode(request.getCode());
    Export export =
        StoredExport.of(
            dependencies.store(), code, request.getPartial(), dependencies.mechanisms());
    hosting.dataRecord().noteDownload(host, DataActionKind.DATA_ACTION_KIND_EXPORT, code);
    return export;
  }

  private CompletableFuture<GetGradesResponse> grades(GetGradesRequest request) {
    Host host = HostInterceptor.host();
    return turns.take(
        host, () -> CompletableFuture.supplyAsync(() -> gradesFor(host, request), exports));
  }

  private GetGradesResponse gradesFor(Host host, GetGradesRequest request) {
    String code = storedCode(request.getCode());
    GetGradesResponse grades =
        Grades.of(dependencies.store().read(code), dependencies.mechanisms(), request);
    hosting.dataRecord().noteDownload(host, DataActionKind.DATA_ACTION_KIND_GRADES, code);
    return grades;
  }

  /** One that is already gone is no fault. */
  private CompletableFuture<DeleteSessionResponse> delete(String code) {
    Host host = HostInterceptor.host();
    Supplier<CompletableFuture<DeleteSessionResponse>> deletion =
        () -> sessions.delete(code).thenApply(done -> DeleteSessionResponse.getDefaultInstance());
    return hosting
        .lookUp(() -> dependencies.store().find(SessionCodes.normal(code)).isPresent())
        .thenCompose(
            stored ->
                stored
                    ? recorded(host, DataActionKind.DATA_ACTION_KIND_DELETE, code, "", deletion)
                    : CompletableFuture.completedFuture(
                        DeleteSessionResponse.getDefaultInstance()));
  }

  /** Erasing holds up the store for a moment, so a host's erasures take turns too. */
  private <T> CompletableFuture<T> recorded(
      Host host,
      DataActionKind kind,
      String code,
      String detail,
      Supplier<CompletableFuture<T>> change) {
    DataRecord dataRecord = hosting.dataRecord();
    return turns.take(
        host,
        () ->
            sessions
                .claim(code)
                .thenCompose(
                    own -> hosting.lookUp(() -> dataRecord.begin(host, kind, code, detail)))
                .thenCompose(
                    action ->
                        change
                            .get()
                            .whenCompleteAsync(
                                (result, failure) -> dataRecord.finish(action, failure),
                                hosting.lookups())));
  }

  private String storedCode(String typed) {
    return dependencies
        .store()
        .find(SessionCodes.normal(typed))
        .orElseThrow(() -> SessionCodes.unknown(typed))
        .getCode();
  }
}
