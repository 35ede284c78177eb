package io.whereabouts.server.service;

import static io.whereabouts.proto.v1.HostingServiceGrpc.getAddHostMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getConfirmPaidMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getGetCurrentHostMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getGetRetentionMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getGetSharingMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getListDataActionsMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getListHostsMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getRevokeHostMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getRotateHostKeyMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getSetHostLimitsMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getSetRetentionMethod;
import static io.whereabouts.proto.v1.HostingServiceGrpc.getShareSessionMethod;

import io.grpc.MethodDescriptor;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.AddHostResponse;
import io.whereabouts.proto.v1.ConfirmPaidResponse;
import io.whereabouts.proto.v1.GetCurrentHostResponse;
import io.whereabouts.proto.v1.GetSharingResponse;
import io.whereabouts.proto.v1.HostSummary;
import io.whereabouts.proto.v1.HostingServiceGrpc;
import io.whereabouts.proto.v1.ListHostsResponse;
import io.whereabouts.proto.v1.RevokeHostResponse;
import io.whereabouts.proto.v1.RotateHostKeyResponse;
import io.whereabouts.proto.v1.SetHostLimitsResponse;
import io.whereabouts.proto.v1.SetRetentionResponse;
import io.whereabouts.proto.v1.ShareSessionResponse;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.HostDirectory;
import io.whereabouts.server.hosts.HostTurns;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.hosts.Retention;
import io.whereabouts.server.hosts.SessionSharing;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.StoredHost;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;

/** The calls of HostingService. {@link HostRules} has said who may make each. */
final class HostingCalls {
  private final Hosting hosting;
  private final HostDirectory directory;
  private final Executor exports;
  private final HostTurns turns = new HostTurns();
  private final CallHandlers calls = new CallHandlers(HostingServiceGrpc.getServiceDescriptor());

  /** The executor may block for as long as reading logs takes. */
  HostingCalls(Hosting hosting, Executor exports) {
    this.hosting = hosting;
    directory = hosting.directory();
    this.exports = exports;
  }

  ServerServiceDefinition build() {
    addKeyCalls();
    addHostCalls();
    addSharingCalls();
    addRetentionCalls();
    return calls.build();
  }

  private void addKeyCalls() {
    add(
        getAddHostMethod(),
        (host, request) ->
            AddHostResponse.newBuilder()
                .setKey(directory.add(request.getName(), orRandom(request.getRequestId())))
                .setHost(summary(request.getName()))
                .build());
    add(
        getRotateHostKeyMethod(),
        (host, request) ->
            RotateHostKeyResponse.newBuilder()
                .setKey(directory.rotate(request.getName(), orRandom(request.getRequestId())))
                .setHost(summary(request.getName()))
                .build());
    add(
        getRevokeHostMethod(),
        (host, request) -> {
          directory.revoke(request.getName());
          return RevokeHostResponse.newBuilder().setHost(summary(request.getName())).build();
        });
  }

  private void addHostCalls() {
    calls.unary(
        getGetCurrentHostMethod(),
        request -> {
          StoredHost stored = HostInterceptor.host().stored();
          return stored == null
              ? CompletableFuture.completedFuture(GetCurrentHostResponse.getDefaultInstance())
              : hosting.lookUp(
                  () ->
                      GetCurrentHostResponse.newBuilder()
                          .setHost(directory.summary(stored))
                          .build());
        });
    add(
        getListHostsMethod(),
        (host, request) -> ListHostsResponse.newBuilder().addAllHosts(directory.list()).build());
    add(
        getSetHostLimitsMethod(),
        (host, request) -> {
          directory.setLimits(request.getName(), request.getLimits());
          return SetHostLimitsResponse.newBuilder().setHost(summary(request.getName())).build();
        });
    add(getListDataActionsMethod(), hosting.dataRecord()::page);
  }

  private void addSharingCalls() {
    SessionSharing sharing = hosting.sharing();
    add(
        getGetSharingMethod(),
        (host, request) ->
            GetSharingResponse.newBuilder()
                .setSharing(sharing.describe(host, request.getCode()))
                .build());
    add(
        getShareSessionMethod(),
        (host, request) -> {
          sharing.setShared(host, request.getCode(), request.getName(), !request.getStop());
          return ShareSessionResponse.newBuilder()
              .setSharing(sharing.describe(host, request.getCode()))
              .build();
        });
  }

  private void addRetentionCalls() {
    Retention retention = hosting.retention();
    add(
        getSetRetentionMethod(),
        (host, request) -> {
          retention.setDays(request.getDays());
          return SetRetentionResponse.getDefaultInstance();
        });
    addSlow(getGetRetentionMethod(), (host, request) -> retention.describe(host));
    addSlow(
        getConfirmPaidMethod(),
        (host, request) -> {
          retention.confirmPaid(host, request.getCode());
          return ConfirmPaidResponse.getDefaultInstance();
        });
  }

  private <Q, R> void add(MethodDescriptor<Q, R> method, BiFunction<Host, Q, R> handler) {
    calls.unary(
        method,
        request -> {
          Host host = HostInterceptor.host();
          return hosting.lookUp(() -> handler.apply(host, request));
        });
  }

  /** For a call that may read logs. */
  private <Q, R> void addSlow(MethodDescriptor<Q, R> method, BiFunction<Host, Q, R> handler) {
    calls.unary(
        method,
        request -> {
          Host host = HostInterceptor.host();
          return turns.take(
              host,
              () -> CompletableFuture.supplyAsync(() -> handler.apply(host, request), exports));
        });
  }

  private HostSummary summary(String name) {
    return directory.summary(directory.named(name));
  }

  private static String orRandom(String requestId) {
    return requestId.isEmpty() ? SessionCodes.secret() : RequestIds.checked(requestId);
  }
}
