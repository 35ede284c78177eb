package io.whereabouts.server.service;

import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.whereabouts.server.session.Tokens;
import java.util.Objects;
import java.util.function.Predicate;

/** Reads the secret that a call carries, and turns away those that the guard does not admit. */
final class Bearer implements ServerInterceptor {
  private static final Metadata.Key<String> HEADER =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
  private static final Context.Key<String> SECRET = Context.keyWithDefault("secret", "");
  private static final String SCHEME = "Bearer ";

  private final Predicate<String> admits;

  private Bearer(Predicate<String> admits) {
    this.admits = admits;
  }

  /** For services whose sessions check the token themselves. */
  static Bearer anyToken() {
    return new Bearer(secret -> true);
  }

  /** Guards a whole service, so that no call of the host's can be left open by oversight. */
  static Bearer onlyHost(String hostKey) {
    return new Bearer(secret -> Tokens.same(secret, hostKey));
  }

  /** The current call's secret, or empty. */
  static String token() {
    return SECRET.get();
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    String header = Objects.requireNonNullElse(headers.get(HEADER), "");
    String secret =
        header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
            ? header.substring(SCHEME.length()).strip()
            : "";
    if (!admits.test(secret)) {
      call.close(
          Status.UNAUTHENTICATED.withDescription(
              "That is not this server's host key. Use the WHEREABOUTS_HOST_KEY that the server was"
                  + " started with, or else host.key in its data folder."),
          new Metadata());
      return new ServerCall.Listener<>() {};
    }
    return Contexts.interceptCall(Context.current().withValue(SECRET, secret), call, headers, next);
  }
}
