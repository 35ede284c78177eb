package io.whereabouts.server.cluster;

import com.google.common.net.HostAndPort;
import com.linecorp.armeria.internal.common.util.SelfSignedCertificate;
import io.grpc.Attributes;
import io.grpc.ForwardingServerCall;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.NettyServerBuilder;
import io.netty.handler.ssl.SslContextBuilder;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.transport.CannotListenException;
import io.whereabouts.server.transport.UploadLimits;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.cert.CertificateException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The port at which a server takes calls from the others, over TLS. Its certificate is made for one
 * lease, and the others trust it because the database has it. They show the secret that the
 * database has too. A call then passes the same checks as on the public port, as from its first
 * caller's address, and is never forwarded again.
 */
final class PeerPort implements AutoCloseable {
  /** The name in every server's certificate. */
  static final String NAME = "whereabouts-peer";

  private static final long PING_SECONDS = 10;
  private static final long DRAIN_MILLIS = 500;

  /** It warns, with a stack trace, when another server hangs up before an answer is written. */
  private static final Logger TRANSPORT_LOG = Logger.getLogger("io.grpc.netty.NettyServerHandler");

  private final String host;
  private final String certificate;
  private final Server server;

  PeerPort(
      InetSocketAddress address,
      String secret,
      Claims claims,
      List<ServerServiceDefinition> services) {
    TRANSPORT_LOG.setLevel(Level.SEVERE);
    host = address.getHostString();
    try {
      // Armeria's public way to make one leaves the private key in a temporary file.
      SelfSignedCertificate own = new SelfSignedCertificate(NAME, "EC", 256);
      own.delete();
      certificate = Base64.getEncoder().encodeToString(own.cert().getEncoded());
      server =
          NettyServerBuilder.forAddress(address)
              .sslContext(
                  GrpcSslContexts.configure(SslContextBuilder.forServer(own.key(), own.cert()))
                      .build())
              // Handlers never block.
              .directExecutor()
              .maxInboundMessageSize(UploadLimits.LARGE_BYTES)
              .maxInboundMetadataSize(PeerHeaders.MAX_BYTES)
              // Finds a server that has gone without closing, so that its players show as away.
              .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
              .keepAliveTimeout(PING_SECONDS, TimeUnit.SECONDS)
              .permitKeepAliveTime(1, TimeUnit.SECONDS)
              .addServices(services)
              .intercept(new Admission(secret, claims))
              .build()
              .start();
    } catch (IOException e) {
      throw new CannotListenException(address, "--cluster-address", e);
    } catch (CertificateException e) {
      throw new IllegalStateException("No certificate can be made for the cluster's port.", e);
    }
  }

  String address() {
    return HostAndPort.fromParts(host, server.getPort()).toString();
  }

  String certificate() {
    return certificate;
  }

  @Override
  public void close() {
    try {
      if (!server.shutdown().awaitTermination(DRAIN_MILLIS, TimeUnit.MILLISECONDS)) {
        server.shutdownNow().awaitTermination(DRAIN_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      server.shutdownNow();
    }
  }

  private static final class Admission implements ServerInterceptor {
    private final String secret;

    private final Claims claims;

    Admission(String secret, Claims claims) {
      this.claims = claims;
      this.secret = secret;
    }

    @Override
    public <Q, R> ServerCall.Listener<Q> interceptCall(
        ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
      String shown = headers.get(PeerHeaders.SECRET);
      if (shown == null || !Tokens.same(shown, secret)) {
        call.close(
            Status.UNAUTHENTICATED.withDescription("This port is for the cluster's own servers."),
            new Metadata());
        return new ServerCall.Listener<>() {};
      }
      Attributes attributes =
          call.getAttributes().toBuilder()
              .set(Grpc.TRANSPORT_ATTR_REMOTE_ADDR, PeerHeaders.callerIn(headers))
              .build();
      return next.startCall(
          new ForwardingServerCall.SimpleForwardingServerCall<>(call) {
            @Override
            public Attributes getAttributes() {
              return attributes;
            }

            @Override
            public void close(Status status, Metadata trailers) {
              // Each of two servers may remember that the other has it.
              if (status.getCause() instanceof OwnedElsewhere elsewhere) {
                claims.forget(elsewhere);
              }
              trailers.put(
                  PeerHeaders.OUTCOME,
                  status.getCause() instanceof OwnedElsewhere
                      ? PeerHeaders.NOT_OWNER
                      : PeerHeaders.ANSWERED);
              super.close(status, trailers);
            }
          },
          headers);
    }
  }
}
