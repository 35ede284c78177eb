package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostServiceGrpc.getAnonymiseSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getDeleteSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getErasePlayerMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getExportSessionMethod;
import static io.whereabouts.proto.v1.HostServiceGrpc.getGetGradesMethod;

import io.grpc.stub.StreamObserver;
import io.whereabouts.analysis.grades.Grades;
import io.whereabouts.proto.v1.AnonymiseSessionResponse;
import io.whereabouts.proto.v1.DeleteSessionResponse;
import io.whereabouts.proto.v1.ErasePlayerResponse;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExportSessionResponse;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoredExport;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * The calls of HostService that export, grade or erase what a session has stored.
 *
 * @param exports may block for as long as an export takes
 */
record HostDataCalls(SessionRegistry sessions, SessionDependencies dependencies, Executor exports) {
  void addTo(CallHandlers calls) {
    calls.streaming(getExportSessionMethod(), this::export);
    calls.unary(
        getGetGradesMethod(),
        request -> CompletableFuture.supplyAsync(() -> grades(request), exports));
    calls.unary(
        getDeleteSessionMethod(),
        request ->
            sessions
                .delete(request.getCode())
                .thenApply(done -> DeleteSessionResponse.getDefaultInstance()));
    calls.unary(
        getAnonymiseSessionMethod(),
        request ->
            sessions
                .anonymise(request.getCode())
                .thenApply(done -> AnonymiseSessionResponse.getDefaultInstance()));
    calls.unary(
        getErasePlayerMethod(),
        request ->
            sessions
                .erasePlayer(request.getCode(), request.getSeat())
                .thenApply(view -> ErasePlayerResponse.newBuilder().setView(view).build()));
  }

  private void export(ExportSessionRequest request, StreamObserver<ExportSessionResponse> caller) {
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
                        storedCode(request.getCode()),
                        request.getPartial(),
                        dependencies.mechanisms())));
  }

  private GetGradesResponse grades(GetGradesRequest request) {
    return Grades.of(
        dependencies.store().read(storedCode(request.getCode())),
        dependencies.mechanisms(),
        request);
  }

  private String storedCode(String typed) {
    return dependencies
        .store()
        .find(SessionCodes.normal(typed))
        .orElseThrow(() -> SessionCodes.unknown(typed))
        .getCode();
  }
}
