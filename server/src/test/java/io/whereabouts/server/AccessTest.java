package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.MethodDescriptor;
import com.google.protobuf.DynamicMessage;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.ProtoServiceDescriptorSupplier;
import io.grpc.stub.ClientCalls;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who may make each call. A new call fails here until it has a row. */
class AccessTest extends ServerFixtureTest {
  private enum Caller {
    NOBODY,
    PLAYER,
    OTHER_PLAYER,
    SPECTATOR,
    /** The session's own. */
    HOST,
    /** A host whom the session is shared with. */
    COLLEAGUE,
    ANOTHER_HOST,
    /** One whom it was shared with too. */
    REVOKED_HOST,
    ADMINISTRATOR
  }

  private static final Set<Caller> ANYONE = EnumSet.allOf(Caller.class);

  /** A token names its session, so another session's player reaches only their own. */
  private static final Set<Caller> PLAYERS = EnumSet.of(Caller.PLAYER, Caller.OTHER_PLAYER);

  private static final Set<Caller> HOSTS =
      EnumSet.of(Caller.HOST, Caller.COLLEAGUE, Caller.ANOTHER_HOST, Caller.ADMINISTRATOR);

  private static final Map<String, Set<Caller>> ALLOWED = new HashMap<>();

  static {
    allow(ANYONE, "FindSession Join Explore StartGames StepGames EndGames");
    allow(
        PLAYERS,
        "Watch GetView Submit SaveDraft Ready ListResults WhatIf GetExample GetBriefing Consent"
            + " FinishReading AnswerQuiz AnswerPriceList AnswerSurvey");
    allow(Set.of(Caller.SPECTATOR), "Spectate GetSpectatorView");
    allow(
        HOSTS,
        "DescribeServer CheckSessionFile CreateSession ListSessions GetCurrentHost ListDataActions"
            + " GetRetention");
    allow(
        Set.of(Caller.HOST, Caller.ADMINISTRATOR),
        "DeleteSession AnonymiseSession ErasePlayer GetRoomLinks ShareSession ConfirmPaid");
    allow(
        Set.of(Caller.ADMINISTRATOR),
        "AddHost ListHosts RotateHostKey RevokeHost SetHostLimits SetRetention");
    allow(
        Set.of(Caller.HOST, Caller.COLLEAGUE, Caller.ADMINISTRATOR),
        "GetSession WatchSession GetSharing"
            + " StartSession PauseSession ResumeSession ExtendPhase AdvanceSession EndSession"
            + " RemovePlayer AddBots LockJoining GetRejoinToken GetRound ExportSession"
            + " ReadmitPlayer RenamePlayer"
            + " ExtendHomework GetGrades");
    // It takes a lab computer's key in the request, and no bearer's secret stands in for that.
    allow(Set.of(), "EnterRoom");
  }

  private static void allow(Set<Caller> callers, String calls) {
    Stream.of(calls.split(" ", -1)).forEach(call -> ALLOWED.put(call, callers));
  }

  private static Stream<MethodDescriptor> calls(List<ServerServiceDefinition> services) {
    return services.stream()
        .flatMap(
            service ->
                ((ProtoServiceDescriptorSupplier)
                        service.getServiceDescriptor().getSchemaDescriptor())
                    .getServiceDescriptor().getMethods().stream());
  }

  @Test
  void everyCallAdmitsJustThoseInItsRow() throws Exception {
    assertThat(calls(fixture.services).map(MethodDescriptor::getName))
        .containsExactlyInAnyOrderElementsOf(ALLOWED.keySet());
    HostFixture host = HostFixture.add(fixture, "host");
    host.limit(HostLimits.newBuilder().setOpenSessions(1_000));
    HostFixture colleague = HostFixture.add(fixture, "colleague");
    HostFixture another = HostFixture.add(fixture, "another");
    HostFixture revoked = HostFixture.add(fixture, "revoked");
    for (MethodDescriptor call : calls(fixture.services).toList()) {
      // Wrong keys are rationed, and each of the host's calls is tried with five.
      fixture.clock.pass(1_000);
      SessionFixture hosted = host.create("group_size: all");
      revoked = revoked.rotate();
      host.share(hosted, colleague.name(), true);
      host.share(hosted, revoked.name(), true);
      revoked.revoke();
      Map<Caller, String> secrets = new EnumMap<>(Caller.class);
      secrets.put(Caller.NOBODY, "");
      secrets.put(Caller.PLAYER, hosted.join("Ada").token());
      secrets.put(Caller.OTHER_PLAYER, fixture.create().join("Bo").token());
      secrets.put(Caller.SPECTATOR, hosted.view().getSpectatorToken());
      secrets.put(Caller.HOST, host.key());
      secrets.put(Caller.COLLEAGUE, colleague.key());
      secrets.put(Caller.ANOTHER_HOST, another.key());
      secrets.put(Caller.REVOKED_HOST, revoked.key());
      secrets.put(Caller.ADMINISTRATOR, ServerFixture.HOST_KEY);
      for (Caller caller : Caller.values()) {
        check(call, hosted, caller, secrets.get(caller));
      }
    }
  }

  private void check(MethodDescriptor call, SessionFixture hosted, Caller caller, String secret)
      throws Exception {
    Set<Caller> row = ALLOWED.get(call.getName());
    long before = hosted.view().getVersion();
    Object answer = make(fixture.channel, call, hosted.code(), secret);
    String what = call.getName() + " as " + caller + ": " + answer;
    assertThat(codeOf(answer))
        .as(what)
        .isNotIn(Status.Code.DEADLINE_EXCEEDED, Status.Code.UNAVAILABLE, Status.Code.INTERNAL);
    if (row.contains(caller)) {
      assertThat(isTurnedAway(answer)).as(what).isFalse();
    } else {
      assertThat(isTurnedAway(answer)).as(what).isTrue();
      assertThat(codeOf(answer)).as(what).isEqualTo(refusalOf(caller, row));
    }
    boolean stranger = caller == Caller.OTHER_PLAYER || caller == Caller.ANOTHER_HOST;
    if (!row.contains(caller) || (stranger && !row.equals(ANYONE))) {
      assertThat(hosted.view().getVersion()).as(what).isEqualTo(before);
      if (!(answer instanceof Status)) {
        assertThat(answer.toString()).doesNotContain(hosted.code());
      }
    }
  }

  /**
   * A host's key is good for the hosts' calls, where another's session is as if it did not exist.
   */
  private static Status.Code refusalOf(Caller caller, Set<Caller> row) {
    if (!HOSTS.contains(caller) || !row.contains(Caller.ADMINISTRATOR)) {
      return Status.Code.UNAUTHENTICATED;
    }
    return caller == Caller.ANOTHER_HOST && row.contains(Caller.HOST)
        ? Status.Code.NOT_FOUND
        : Status.Code.PERMISSION_DENIED;
  }

  private static boolean isTurnedAway(Object answer) {
    return codeOf(answer) == Status.Code.UNAUTHENTICATED
        || codeOf(answer) == Status.Code.PERMISSION_DENIED
        || (answer instanceof Status status
            && String.valueOf(status.getDescription()).startsWith("You have no session"));
  }

  private static Status.Code codeOf(Object answer) {
    return answer instanceof Status status ? status.getCode() : Status.Code.OK;
  }

  /** The first message, or else the status. */
  private static Object make(Channel channel, MethodDescriptor call, String code, String secret)
      throws Exception {
    DynamicMessage.Builder request = DynamicMessage.newBuilder(call.getInputType());
    FieldDescriptor field = call.getInputType().findFieldByName("code");
    if (field != null) {
      request.setField(field, code);
    }
    io.grpc.MethodDescriptor<DynamicMessage, DynamicMessage> method =
        io.grpc.MethodDescriptor.newBuilder(
                io.grpc.protobuf.ProtoUtils.marshaller(
                    DynamicMessage.getDefaultInstance(call.getInputType())),
                io.grpc.protobuf.ProtoUtils.marshaller(
                    DynamicMessage.getDefaultInstance(call.getOutputType())))
            .setType(io.grpc.MethodDescriptor.MethodType.SERVER_STREAMING)
            .setFullMethodName(call.getService().getFullName() + "/" + call.getName())
            .build();
    Channel bearing =
        secret.isEmpty()
            ? channel
            : ServerFixture.bearing(PlayerServiceGrpc.newStub(channel), secret).getChannel();
    // Closing the context ends a stream, which would otherwise hold the test up until its deadline.
    try (Context.CancellableContext context = Context.current().withCancellation()) {
      return context.call(
          () ->
              ClientCalls.blockingServerStreamingCall(
                      bearing,
                      method,
                      CallOptions.DEFAULT.withDeadlineAfter(20, TimeUnit.SECONDS),
                      request.build())
                  .next());
    } catch (StatusRuntimeException e) {
      return e.getStatus();
    }
  }
}
