package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Server;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import io.whereabouts.cli.operator.HostKeys;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.proto.v1.CheckSessionFileRequest;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.CreateSessionResponse;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.proto.v1.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionCommandTest extends HostServiceGrpc.HostServiceImplBase {
  private static final ServerAddress HERE = ServerAddress.parse("localhost");
  private static final ServerAddress ELSEWHERE = ServerAddress.parse("example.org");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final StringWriter err = new StringWriter();
  @TempDir Path data;

  @BeforeEach
  void writeKey() throws IOException {
    Files.writeString(data.resolve("host.key"), "stored\n");
  }

  @Test
  void theVariableComesBeforeAGivenFolderAndThatBeforeTheDefault() {
    Path missing = data.resolve("missing");
    assertThat(HostKeys.findKey("set", data, data, HERE)).isEqualTo("set");
    assertThat(HostKeys.findKey("", data, missing, ELSEWHERE)).isEqualTo("stored");
    assertThat(HostKeys.findKey(null, null, data, HERE)).isEqualTo("stored");
    assertThatThrownBy(() -> HostKeys.findKey(null, missing, data, HERE))
        .hasMessageContaining("missing");
  }

  @Test
  void theDefaultFoldersKeyIsNotUsedForAnotherMachine() {
    assertThatThrownBy(() -> HostKeys.findKey(null, null, data, ELSEWHERE))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void createPrintsTheCodeAloneAndWarnsOnStandardError() throws IOException {
    assertThat(create("good")).isZero();
    assertThat(out.toString(UTF_8).lines()).containsExactly("KTQFZM");
    assertThat(err.toString()).startsWith("Warning: ").contains("lab.yaml line 7: Mind delta.");
  }

  @Test
  void aBadFileIsReportedByLine() throws IOException {
    assertThat(create("bad")).isEqualTo(2);
    assertThat(out.toString(UTF_8)).isEmpty();
    assertThat(err.toString().lines())
        .containsExactly(data.resolve("lab.yaml") + " line 7: Mind delta.");
  }

  private int create(String text) throws IOException {
    Path file = Files.writeString(data.resolve("lab.yaml"), text);
    Server server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .addService(this)
            .build()
            .start();
    try {
      return RootCommand.commandLine(new PrintStream(out, true, UTF_8), new PrintWriter(err, true))
          .execute(
              "session",
              "create",
              file.toString(),
              "--data=" + data,
              "--server=127.0.0.1:" + server.getPort());
    } finally {
      server.shutdownNow();
    }
  }

  @Override
  public void checkSessionFile(
      CheckSessionFileRequest request, StreamObserver<CheckSessionFileResponse> answer) {
    var problem = Problem.newBuilder().setLine(7).setMessage("Mind delta.");
    var check = CheckSessionFileResponse.newBuilder();
    answer.onNext(
        (request.getFile().equals("bad") ? check.addProblems(problem) : check.addWarnings(problem))
            .build());
    answer.onCompleted();
  }

  @Override
  public void createSession(
      CreateSessionRequest request, StreamObserver<CreateSessionResponse> answer) {
    var view = HostView.newBuilder().setProgress(Progress.newBuilder().setCode("KTQFZM"));
    answer.onNext(CreateSessionResponse.newBuilder().setView(view).build());
    answer.onCompleted();
  }
}
