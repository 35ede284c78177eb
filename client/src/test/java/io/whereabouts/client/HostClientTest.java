package io.whereabouts.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.CreateSessionResponse;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExportSessionResponse;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.ListSessionsResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HostClientTest extends HostServiceGrpc.HostServiceImplBase {
  private final List<String> requestIds = new CopyOnWriteArrayList<>();
  private final AtomicInteger exports = new AtomicInteger();
  private Server server;
  private ManagedChannel channel;
  private HostClient host;

  @BeforeEach
  void start() throws IOException {
    String name = InProcessServerBuilder.generateName();
    server = InProcessServerBuilder.forName(name).addService(this).build().start();
    channel = InProcessChannelBuilder.forName(name).build();
    host = WhereaboutsClient.over(channel, Patience.DEFAULT).host("key");
  }

  @AfterEach
  void stop() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  @Test
  void aRetryKeepsItsRequestIdAndANewCallGetsAnother() throws Exception {
    host.create("");
    host.create("");
    assertThat(requestIds).hasSize(3);
    assertThat(requestIds.get(1)).isEqualTo(requestIds.get(0)).isNotEqualTo(requestIds.get(2));
  }

  @Test
  void anExportCutShortFailsRatherThanRepeatItsPieces() {
    List<ExportSessionResponse> pieces = new ArrayList<>();
    assertThatThrownBy(() -> host.export("CODE", pieces::add)).hasMessageContaining("cut short");
    assertThat(pieces).hasSize(1);
    assertThat(exports).hasValue(2);
  }

  @Override
  public void createSession(
      CreateSessionRequest request, StreamObserver<CreateSessionResponse> answer) {
    requestIds.add(request.getRequestId());
    if (requestIds.size() == 1) {
      answer.onError(Status.UNAVAILABLE.asException());
    } else {
      answer.onNext(CreateSessionResponse.getDefaultInstance());
      answer.onCompleted();
    }
  }

  @Override
  public void listSessions(
      ListSessionsRequest request, StreamObserver<ListSessionsResponse> answer) {
    answer.onNext(ListSessionsResponse.getDefaultInstance());
    answer.onCompleted();
  }

  @Override
  public void exportSession(
      ExportSessionRequest request, StreamObserver<ExportSessionResponse> answer) {
    var stream = (ServerCallStreamObserver<ExportSessionResponse>) answer;
    if (exports.incrementAndGet() == 1) {
      stream.onError(Status.UNAVAILABLE.asException());
      return;
    }
    stream.setOnReadyHandler(
        () -> {
          stream.onNext(ExportSessionResponse.getDefaultInstance());
          stream.onError(Status.UNAVAILABLE.asException());
        });
  }
}
