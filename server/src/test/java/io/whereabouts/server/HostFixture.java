package io.whereabouts.server;

import io.whereabouts.proto.v1.AddHostRequest;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostServiceGrpc.HostServiceBlockingStub;
import io.whereabouts.proto.v1.HostingServiceGrpc;
import io.whereabouts.proto.v1.HostingServiceGrpc.HostingServiceBlockingStub;
import io.whereabouts.proto.v1.ListDataActionsRequest;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.RevokeHostRequest;
import io.whereabouts.proto.v1.RotateHostKeyRequest;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.proto.v1.SetHostLimitsRequest;
import io.whereabouts.proto.v1.ShareSessionRequest;
import io.whereabouts.proto.v1.Sharing;
import io.whereabouts.proto.v1.WatchSessionRequest;
import io.whereabouts.proto.v1.WatchSessionResponse;
import java.util.List;

/** One host of a test server, with stubs that bear their key. */
record HostFixture(ServerFixture fixture, String name, String key) {
  static HostFixture administrator(ServerFixture fixture) {
    return new HostFixture(fixture, "administrator", ServerFixture.HOST_KEY);
  }

  static HostFixture add(ServerFixture fixture, String name) {
    AddHostRequest request = AddHostRequest.newBuilder().setName(name).build();
    return new HostFixture(
        fixture, name, administrator(fixture).hosting().addHost(request).getKey());
  }

  HostServiceBlockingStub calls() {
    return ServerFixture.bearing(HostServiceGrpc.newBlockingStub(fixture.channel), key);
  }

  HostingServiceBlockingStub hosting() {
    return ServerFixture.bearing(HostingServiceGrpc.newBlockingStub(fixture.channel), key);
  }

  /** A session of this host's. The fixture that is returned runs it as the administrator. */
  SessionFixture create(String file) {
    return create(CreateSessionRequest.newBuilder().setFile(file));
  }

  SessionFixture create(CreateSessionRequest.Builder request) {
    return new SessionFixture(
        fixture, calls().createSession(request.build()).getView().getProgress().getCode());
  }

  List<SessionSummary> list() {
    return calls().listSessions(ListSessionsRequest.getDefaultInstance()).getSessionsList();
  }

  Sharing share(SessionFixture session, String colleague, boolean shared) {
    return hosting()
        .shareSession(
            ShareSessionRequest.newBuilder()
                .setCode(session.code())
                .setName(colleague)
                .setStop(!shared)
                .build())
        .getSharing();
  }

  void export(SessionFixture session) {
    calls()
        .exportSession(ExportSessionRequest.newBuilder().setCode(session.code()).build())
        .forEachRemaining(piece -> {});
  }

  void delete(SessionFixture session) {
    calls().deleteSession(DeleteSessionRequest.newBuilder().setCode(session.code()).build());
  }

  StreamRecorder<WatchSessionRequest, WatchSessionResponse> watch(SessionFixture session) {
    var stream = new StreamRecorder<WatchSessionRequest, WatchSessionResponse>(StreamRecorder.ALL);
    ServerFixture.bearing(HostServiceGrpc.newStub(fixture.channel), key)
        .watchSession(WatchSessionRequest.newBuilder().setCode(session.code()).build(), stream);
    return stream;
  }

  /** The same host, with a new key. */
  HostFixture rotate() {
    RotateHostKeyRequest request = RotateHostKeyRequest.newBuilder().setName(name).build();
    return new HostFixture(
        fixture, name, administrator(fixture).hosting().rotateHostKey(request).getKey());
  }

  void revoke() {
    administrator(fixture)
        .hosting()
        .revokeHost(RevokeHostRequest.newBuilder().setName(name).build());
  }

  void limit(HostLimits.Builder limits) {
    administrator(fixture)
        .hosting()
        .setHostLimits(SetHostLimitsRequest.newBuilder().setName(name).setLimits(limits).build());
  }

  /** What they may read of the record, newest first, as "actor KIND detail". */
  List<String> record() {
    return hosting()
        .listDataActions(ListDataActionsRequest.getDefaultInstance())
        .getActionsList()
        .stream()
        .map(
            action ->
                String.join(
                            " ",
                            action.getActor(),
                            action.getKind().name().replace("DATA_ACTION_KIND_", ""),
                            action.getDetail())
                        .strip()
                    + (action.getUnfinished() ? "?" : ""))
        .toList();
  }
}
