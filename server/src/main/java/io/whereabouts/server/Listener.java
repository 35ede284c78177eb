package io.whereabouts.server;

import com.linecorp.armeria.common.grpc.GrpcSerializationFormats;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.grpc.GrpcService;
import io.grpc.ServerServiceDefinition;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;

/** The one port: gRPC, gRPC-Web and JSON, with reflection, health and the browser app. */
final class Listener {
  /** Room for the longest session file in any encoding. */
  private static final int MAX_REQUEST_BYTES = 512 * 1024;

  private Listener() {}

  static Server start(
      InetSocketAddress address,
      List<ServerServiceDefinition> services,
      UnaryOperator<ServerBuilder> pages) {
    GrpcService grpc =
        GrpcService.builder()
            .addServiceDefinitions(services)
            .addService(ProtoReflectionServiceV1.newInstance())
            .enableHealthCheckService(true)
            .supportedSerializationFormats(GrpcSerializationFormats.values())
            .enableUnframedRequests(true)
            .maxRequestMessageLength(MAX_REQUEST_BYTES)
            .build();
    Server server =
        pages
            .apply(Server.builder())
            .http(address)
            .maxRequestLength(MAX_REQUEST_BYTES)
            .idleTimeout(Duration.ofMinutes(2))
            // Finds HTTP/2 connections that died without closing, so that their seats show as away.
            .pingInterval(Duration.ofSeconds(20))
            .disableServerHeader()
            .service(grpc)
            .build();
    try {
      server.start().join();
      return server;
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw new CannotListenException(address.getPort(), cause);
      }
      throw e;
    }
  }
}
