package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.AbstractStub;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostServiceGrpc.HostServiceBlockingStub;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerServiceGrpc.PlayerServiceBlockingStub;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.hosts.RetentionSweep;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.GrpcServices;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.ServerDescription;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The real services and store behind real stubs, in process, under a clock moved by hand. */
final class ServerFixture implements AutoCloseable {
  static final String HOST_KEY = "the host's key";

  final FakeClock clock = new FakeClock();
  final Path folder;
  final ManagedChannel channel;
  final HostServiceBlockingStub host;
  final PlayerServiceBlockingStub anyone;
  FaultyStore store;
  SessionRegistry sessions;
  Hosting hosting;
  List<ServerServiceDefinition> services;

  private final String name = InProcessServerBuilder.generateName();
  private final ExecutorService exports = Executors.newSingleThreadExecutor();
  private final Executor work;
  private DataFolder data;
  private Server server;

  /** Every call has had its whole effect by the time it returns. */
  ServerFixture(Path folder) {
    this(folder, Runnable::run);
  }

  ServerFixture(Path folder, Executor work) {
    this.folder = folder;
    this.work = work;
    start();
    channel = InProcessChannelBuilder.forName(name).directExecutor().build();
    host = bearing(HostServiceGrpc.newBlockingStub(channel), HOST_KEY);
    anyone = PlayerServiceGrpc.newBlockingStub(channel).withWaitForReady();
  }

  static <S extends AbstractStub<S>> S bearing(S stub, String secret) {
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + secret);
    return stub.withWaitForReady()
        .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers));
  }

  static void assertRefused(Status.Code code, String words, ThrowingCallable call) {
    Status status = catchThrowableOfType(StatusRuntimeException.class, call).getStatus();
    assertThat(status.getCode()).as(status.getDescription()).isEqualTo(code);
    assertThat(status.getDescription()).contains(words);
  }

  /** A session from these lines of a file. */
  SessionFixture create(String... lines) {
    CreateSessionRequest request =
        CreateSessionRequest.newBuilder().setFile(String.join("\n", lines)).build();
    return new SessionFixture(this, host.createSession(request).getView().getProgress().getCode());
  }

  /** Stops with no chance to write anything more, and starts again later on the same folder. */
  void crashFor(long millis) {
    stop();
    clock.freezeFor(millis);
    start();
    channel.enterIdle();
  }

  /** Changes the database behind the server's back. */
  void sql(String statement, Object... values) {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("whereabouts.db"));
        PreparedStatement prepared = connection.prepareStatement(statement)) {
      for (int i = 0; i < values.length; i++) {
        prepared.setObject(i + 1, values[i]);
      }
      prepared.execute();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private void start() {
    data = DataFolder.take(folder);
    store = new FaultyStore(data.store());
    GroupCommit commits = new GroupCommit(store, work, retry -> clock.at(clock.now() + 250, retry));
    SessionDependencies dependencies =
        new SessionDependencies(store, commits, clock, work, Mechanisms.builtIn(), HOST_KEY);
    sessions = new SessionRegistry(dependencies, Runnable::run, Runnable::run);
    sessions.resume().join();
    hosting = Hosting.of(dependencies, Runnable::run);
    new RetentionSweep(hosting, sessions, clock, Runnable::run).start();
    services =
        GrpcServices.of(
            sessions,
            dependencies,
            new AccessControl(HOST_KEY, Set.of(), new RateLimits(clock::now)),
            hosting,
            exports,
            work,
            () ->
                ServerDescription.of(
                    Endpoint.at(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)),
                    8080,
                    Mechanisms.builtIn()));
    try {
      server =
          InProcessServerBuilder.forName(name)
              .directExecutor()
              .addServices(services)
              .build()
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void stop() {
    clock.forgetAlarms();
    server.shutdownNow();
    data.close();
  }

  @Override
  public void close() {
    channel.shutdownNow();
    exports.shutdownNow();
    stop();
  }
}
