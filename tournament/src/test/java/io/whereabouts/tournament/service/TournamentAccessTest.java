package io.whereabouts.tournament.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.MethodDescriptor;
import com.google.protobuf.DynamicMessage;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.protobuf.ProtoServiceDescriptorSupplier;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.practice.Practice;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may make each call of a tournament. */
class TournamentAccessTest {
  @Test
  void aTournamentShowsItsStandingsToAnyoneAndASeatToItsTokenAlone(@TempDir Path folder)
      throws Exception {
    try (Tournament tournament =
        new Tournament(
            TournamentFile.read("matches: 2", Mechanisms.builtIn()),
            List.of(new Entrant.Program("a", "", folder)),
            "",
            folder)) {
      List<ServerServiceDefinition> services =
          TournamentServer.services(
              tournament.registry(),
              new StandingsPublisher(tournament, new Practice(tournament)),
              new AccessControl("", Set.of(), new RateLimits(() -> 0)),
              Runnable::run);
      String name = InProcessServerBuilder.generateName();
      io.grpc.Server server =
          InProcessServerBuilder.forName(name).addServices(services).build().start();
      ManagedChannel channel = InProcessChannelBuilder.forName(name).build();
      try {
        for (MethodDescriptor call : calls(services).toList()) {
          Object answer = callWithWrongSecret(channel, call);
          switch (call.getName()) {
            case "GetStandings" ->
                assertThat(answer.toString()).contains("seed_hash").doesNotContain("seed:");
            case "GetMatch" -> assertThat(answer).isEqualTo(Status.Code.FAILED_PRECONDITION);
            default ->
                assertThat(answer)
                    .as(call.getName())
                    .isIn(Status.Code.UNAUTHENTICATED, Status.Code.UNIMPLEMENTED);
          }
        }
      } finally {
        channel.shutdownNow();
        server.shutdownNow();
      }
    }
  }

  private static Stream<MethodDescriptor> calls(List<ServerServiceDefinition> services) {
    return services.stream()
        .flatMap(
            service ->
                ((ProtoServiceDescriptorSupplier)
                        service.getServiceDescriptor().getSchemaDescriptor())
                    .getServiceDescriptor().getMethods().stream());
  }

  /** The answer, or the code of the refusal. */
  private static Object callWithWrongSecret(Channel channel, MethodDescriptor call) {
    Metadata headers = new Metadata();
    headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer guess");
    DynamicMessage request = DynamicMessage.getDefaultInstance(call.getInputType());
    try {
      return ClientCalls.blockingUnaryCall(
          ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers)),
          io.grpc.MethodDescriptor.newBuilder(
                  ProtoUtils.marshaller(request),
                  ProtoUtils.marshaller(DynamicMessage.getDefaultInstance(call.getOutputType())))
              .setType(io.grpc.MethodDescriptor.MethodType.UNARY)
              .setFullMethodName(call.getService().getFullName() + "/" + call.getName())
              .build(),
          CallOptions.DEFAULT.withDeadlineAfter(10, TimeUnit.SECONDS),
          withCode(request));
    } catch (StatusRuntimeException e) {
      return e.getStatus().getCode();
    }
  }

  private static DynamicMessage withCode(DynamicMessage request) {
    var code = request.getDescriptorForType().findFieldByName("code");
    return code == null ? request : request.toBuilder().setField(code, "guess").build();
  }
}
