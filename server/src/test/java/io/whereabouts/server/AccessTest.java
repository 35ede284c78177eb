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
import io.whereabouts.proto.v1.PlayerServiceGrpc;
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
    HOST
  }

  private static final Set<Caller> ANYONE = EnumSet.allOf(Caller.class);

  /** A token names its session, so another session's player reaches only their own. */
  private static final Set<Caller> PLAYERS = EnumSet.of(Caller.PLAYER, Caller.OTHER_PLAYER);

  private static final Map<String, Set<Caller>> ALLOWED = new HashMap<>();

  static {
    allow(ANYONE, "FindSession Join Explore");
    allow(
        PLAYERS,
        "Watch GetView Submit SaveDraft Ready ListResults WhatIf GetExample GetBriefing Consent"
            + " FinishReading AnswerQuiz AnswerPriceList AnswerSurvey");
    allow(Set.of(Caller.SPECTATOR), "Spectate GetSpectatorView");
    allow(
        Set.of(Caller.HOST),
        "DescribeServer CheckSessionFile CreateSession ListSessions GetSession WatchSession"
            + " StartSession PauseSession ResumeSession ExtendPhase AdvanceSession EndSession"
            + " RemovePlayer AddBots LockJoining GetRejoinToken GetRound ExportSession"
            + " DeleteSession AnonymiseSession ErasePlayer ReadmitPlayer RenamePlayer"
            + " ExtendHomework GetRoomLinks GetGrades");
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
    for (MethodDescriptor call : calls(fixture.services).toList()) {
      // Wrong keys are rationed, and each of the host's calls is tried with four.
      fixture.clock.pass(1_000);
      SessionFixture hosted = fixture.create("group_size: all");
      Map<Caller, String> secrets =
          Map.of(
              Caller.NOBODY,
              "",
              Caller.PLAYER,
              hosted.join("Ada").token(),
              Caller.OTHER_PLAYER,
              fixture.create().join("Bo").token(),
              Caller.SPECTATOR,
              hosted.view().getSpectatorToken(),
              Caller.HOST,
              ServerFixture.HOST_KEY);
      for (Caller caller : Caller.values()) {
        long before = hosted.view().getVersion();
        Object answer = make(fixture.channel, call, hosted.code(), secrets.get(caller));
        assertThat(answer)
            .as("%s as %s", call.getName(), caller)
            .isNotEqualTo(Status.Code.DEADLINE_EXCEEDED);
        boolean allowed = ALLOWED.get(call.getName()).contains(caller);

        assertThat(answer != Status.Code.UNAUTHENTICATED)
            .as("%s as %s: %s", call.getName(), caller, answer)
            .isEqualTo(allowed);
        if (!allowed
            || (caller == Caller.OTHER_PLAYER && !ALLOWED.get(call.getName()).equals(ANYONE))) {
          assertThat(hosted.view().getVersion()).isEqualTo(before);
          assertThat(answer.toString()).doesNotContain(hosted.code());
        }
      }
    }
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
      return e.getStatus().getCode();
    }
  }
}
