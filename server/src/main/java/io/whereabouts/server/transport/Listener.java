package io.whereabouts.server.transport;

import com.linecorp.armeria.common.HttpRequest;
import com.linecorp.armeria.common.RequestContext;
import com.linecorp.armeria.common.SessionProtocol;
import com.linecorp.armeria.common.grpc.GrpcSerializationFormats;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.RequestTimeoutException;
import com.linecorp.armeria.server.Route;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.grpc.GrpcHealthCheckService;
import com.linecorp.armeria.server.grpc.GrpcService;
import com.linecorp.armeria.server.healthcheck.ListenableHealthChecker;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Opens the server's one port, for gRPC, gRPC-Web, JSON, reflection, health checks and the browser
 * app.
 */
public final class Listener {
  private static final int MAX_CONNECTIONS = 50_000;

  /** A browser sends the cookies of the whole university's domain, though we set none. */
  private static final int MAX_HEADER_BYTES = 64 * 1024;

  /** Mail and advertising trackers lengthen a link. */
  private static final int MAX_LINK_BYTES = 16 * 1024;

  /** Behind a proxy, everybody's streams may share a connection and be cancelled at once. */
  private static final int PROXY_CANCELS_PER_SECOND = 50_000;

  private Listener() {}

  public static Server start(
      Endpoint endpoint,
      ListenableHealthChecker health,
      List<ServerServiceDefinition> services,
      UnaryOperator<ServerBuilder> pages) {
    List<CheckedJson> json = new ArrayList<>();
    GrpcService grpc =
        GrpcService.builder()
            .addServiceDefinitions(services)
            .addService(ProtoReflectionServiceV1.newInstance())
            .addService(GrpcHealthCheckService.of(health))
            .supportedSerializationFormats(GrpcSerializationFormats.values())
            .enableUnframedRequests(true)
            .jsonMarshallerFactory(
                service -> {
                  json.add(new CheckedJson(service));
                  return json.get(json.size() - 1);
                })
            .exceptionHandler((context, status, cause, trailers) -> statusOf(context, cause))
            .maxRequestMessageLength(UploadLimits.LARGE_BYTES)
            .build();
    ServerBuilder builder = pages.apply(listening(endpoint));
    HttpService calls = grpc.decorate(new UploadLimits());
    for (Route route : grpc.routes()) {
      builder.service(route, calls);
      if (!endpoint.path().isEmpty()) {
        builder.service(route.withPrefix(endpoint.path()), calls);
      }
    }
    Server server =
        builder
            // Handlers never block, so a second thread for each core would only add switching.
            .workerGroup(Runtime.getRuntime().availableProcessors())
            .maxNumConnections(MAX_CONNECTIONS)
            .gracefulShutdownTimeoutMillis(100, 2_000)
            .maxRequestLength(UploadLimits.LARGE_BYTES)
            .http1MaxInitialLineLength(MAX_LINK_BYTES)
            .http1MaxHeaderSize(MAX_HEADER_BYTES)
            .http2MaxHeaderListSize(MAX_HEADER_BYTES + MAX_LINK_BYTES)
            .idleTimeout(Duration.ofMinutes(2))
            // Finds HTTP/2 connections that died without closing, so that their seats show as away.
            .pingInterval(Duration.ofSeconds(20))
            .disableServerHeader()
            // Each second's date would take a place in every HTTP/2 connection's table of headers.
            // Pages and files, which caches keep, add their own.
            .disableDateHeader()
            // Nothing reads Armeria's own meters, and two servers would clash over them.
            .meterRegistry(new CompositeMeterRegistry())
            // Callers that hang up are no news, and faults of our own are logged where they are
            // answered.
            .unloggedExceptionsReportIntervalMillis(0)
            .build();
    try {
      server.start().join();
      server.config().blockingTaskExecutor().execute(() -> json.forEach(CheckedJson::prepare));
      return server;
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw new CannotListenException(endpoint.address().getPort(), cause);
      }
      throw e;
    }
  }

  private static ServerBuilder listening(Endpoint endpoint) {
    ServerBuilder server = Server.builder();
    if (!endpoint.proxies().isEmpty()) {
      server.http2MaxResetFramesPerWindow(PROXY_CANCELS_PER_SECOND, 1);
    }
    Endpoint.Tls tls = endpoint.tls();
    return tls == null
        ? server.http(endpoint.address())
        : server
            .port(endpoint.address(), SessionProtocol.HTTPS, SessionProtocol.HTTP)
            .tls(TlsFiles.read(tls))
            .decorator(new HttpsRedirect(endpoint));
  }

  /** The answer to a failure of the transport, or null for Armeria's own. */
  private static @Nullable Status statusOf(RequestContext context, Throwable failure) {
    if (!(failure instanceof RequestTimeoutException)) {
      return UploadLimits.statusOf(failure);
    }
    HttpRequest request = context.request();
    boolean callersOwn = request != null && request.headers().contains("grpc-timeout");
    return (callersOwn ? Status.DEADLINE_EXCEEDED : Status.UNAVAILABLE)
        .withDescription(
            "The call was not finished in time, and may yet take effect. Repeat it, which is"
                + " safe.");
  }
}
