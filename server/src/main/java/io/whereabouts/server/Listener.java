package io.whereabouts.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linecorp.armeria.common.TlsKeyPair;
import com.linecorp.armeria.common.grpc.GrpcSerializationFormats;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.grpc.GrpcHealthCheckService;
import com.linecorp.armeria.server.grpc.GrpcService;
import com.linecorp.armeria.server.healthcheck.ListenableHealthChecker;
import io.grpc.ServerServiceDefinition;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.SignatureException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;

/** The one port: gRPC, gRPC-Web and JSON, with reflection, health and the browser app. */
final class Listener {
  private static final int MAX_CONNECTIONS = 50_000;

  private Listener() {}

  static Server start(
      Endpoint endpoint,
      ListenableHealthChecker health,
      List<ServerServiceDefinition> services,
      UnaryOperator<ServerBuilder> pages) {
    GrpcService grpc =
        GrpcService.builder()
            .addServiceDefinitions(services)
            .addService(ProtoReflectionServiceV1.newInstance())
            .addService(GrpcHealthCheckService.of(health))
            .supportedSerializationFormats(GrpcSerializationFormats.values())
            .enableUnframedRequests(true)
            .exceptionHandler((context, status, cause, trailers) -> Uploads.statusOf(cause))
            .maxRequestMessageLength(Uploads.LARGE_BYTES)
            .build();
    Server server =
        pages
            .apply(listening(endpoint))

            // Handlers never block, so a second thread for each core would only add switching.
            .workerGroup(Runtime.getRuntime().availableProcessors())
            .maxNumConnections(MAX_CONNECTIONS)
            .gracefulShutdownTimeoutMillis(100, 2_000)
            .maxRequestLength(Uploads.LARGE_BYTES)
            .idleTimeout(Duration.ofMinutes(2))
            // Finds HTTP/2 connections that died without closing, so that their seats show as away.
            .pingInterval(Duration.ofSeconds(20))
            .disableServerHeader()
            // Callers that hang up are no news, and faults of our own are logged where they are
            // answered.
            .unloggedExceptionsReportIntervalMillis(0)
            .service(grpc, service -> service.decorate(new Uploads()))
            .build();
    try {
      server.start().join();
      return server;
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw new CannotListenException(endpoint.address().getPort(), cause);
      }
      throw e;
    }
  }

  private static ServerBuilder listening(Endpoint endpoint) {
    Endpoint.Tls tls = endpoint.tls();
    if (tls == null) {
      return Server.builder().http(endpoint.address());
    }
    try {
      TlsKeyPair pair =
          TlsKeyPair.of(
              new ByteArrayInputStream(pem(tls.key())),
              new ByteArrayInputStream(pem(tls.certificate())));
      checkPaired(pair);
      return Server.builder().https(endpoint.address()).tls(pair);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new BadFileException(
          tls.certificate()
              + " and "
              + tls.key()
              + " must be a certificate and its own private key, in PEM and with no passphrase.");
    }
  }

  private static byte[] pem(Path file) {
    return Text.read(file).getBytes(UTF_8);
  }

  private static void checkPaired(TlsKeyPair pair) throws GeneralSecurityException {
    String kind = pair.privateKey().getAlgorithm();
    Signature signature =
        Signature.getInstance(
            kind.equals("RSA")
                ? "SHA256withRSA"
                : kind.startsWith("EC") ? "SHA256withECDSA" : kind);
    signature.initSign(pair.privateKey());
    byte[] signed = signature.sign();
    signature.initVerify(pair.certificateChain().get(0).getPublicKey());
    if (!signature.verify(signed)) {
      throw new SignatureException();
    }
  }
}
