package io.whereabouts.server.service;

import io.grpc.BindableService;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.server.hosts.HostTurns;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.training.BatchRegistry;
import io.whereabouts.server.training.TrainingLimits;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The services of the API, each behind its access check. */
public final class GrpcServices {
  private GrpcServices() {}

  /**
   * The services, for any gRPC server to host.
   *
   * @param exports may block for as long as an export takes
   * @param training runs training games, one call at a time
   */
  public static List<ServerServiceDefinition> of(
      SessionRegistry sessions,
      SessionDependencies dependencies,
      AccessControl access,
      Hosting hosting,
      Executor exports,
      Executor training,
      Supplier<DescribeServerResponse> description) {
    CallHandlers host = new CallHandlers(HostServiceGrpc.getServiceDescriptor());
    new HostSetupCalls(sessions, dependencies, access, hosting, new HostTurns(), description)
        .addTo(host);
    new HostViewCalls(sessions, access, hosting).addTo(host);
    new HostControlCalls(sessions, dependencies.hostKey()).addTo(host);
    new HostDataCalls(sessions, dependencies, hosting, new HostTurns(), exports).addTo(host);
    HostInterceptor hosts = new HostInterceptor(access, hosting, dependencies.time());
    BatchRegistry batches =
        new BatchRegistry(
            dependencies.mechanisms(), TrainingLimits.ofServer(), dependencies.time()::now);
    return List.of(
        guarded(
            new TrainingGrpcService(batches, dependencies.ownership(), training),
            access,
            access.limits()::countTraining),
        guarded(new PlaygroundGrpcService(dependencies), access, access.limits()::countPlayground),
        guarded(
            new PlayerGrpcService(sessions, access, hosting), access, access.limits()::countCall),
        guarded(new SpectatorGrpcService(sessions), access, access.limits()::countCall),
        hosts.guard(host.build()),
        hosts.guard(new HostingCalls(hosting, exports).build()));
  }

  /** A service whose every call must first pass the check. */
  public static ServerServiceDefinition guarded(
      BindableService service, AccessControl access, Consumer<Caller> check) {
    return ServerInterceptors.intercept(
        service, new InflatedSizeInterceptor(), new AccessInterceptor(access, check));
  }
}
