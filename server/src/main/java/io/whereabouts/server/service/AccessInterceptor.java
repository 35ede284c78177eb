package io.whereabouts.server.service;

import static java.util.Objects.requireNonNull;

import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.whereabouts.engine.Refusal;
import java.util.List;
import java.util.function.Consumer;

/** Identifies the caller of each call, and refuses the call if its access check fails. */
public final class AccessInterceptor implements ServerInterceptor {
  private static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
  private static final Metadata.Key<String> FORWARDED =
      Metadata.Key.of("x-forwarded-for", Metadata.ASCII_STRING_MARSHALLER);
  private static final Context.Key<Caller> CALLER = Context.key("caller");

  private final AccessControl access;
  private final Consumer<Caller> check;

  /**
   * The check refuses by throwing. It guards a whole service, so that no call can be left open by
   * oversight.
   */
  AccessInterceptor(AccessControl access, Consumer<Caller> check) {
    this.access = access;
    this.check = check;
  }

  /** Who is making the current call. */
  static Caller caller() {
    return requireNonNull(CALLER.get());
  }

  /** The current call's secret, or empty. */
  public static String token() {
    return caller().secret();
  }

  /** Who is making a call. */
  public static Caller callerOf(AccessControl access, ServerCall<?, ?> call, Metadata headers) {
    String forwarded = headers.get(FORWARDED);
    // Armeria's calls have no attributes.
    ServiceRequestContext transport = ServiceRequestContext.currentOrNull();
    return access.caller(
        transport != null
            ? transport.remoteAddress()
            : call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR),
        forwarded == null ? List.of() : List.of(forwarded),
        headers.get(AUTHORIZATION));
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    Caller caller = callerOf(access, call, headers);
    try {
      check.accept(caller);
    } catch (Refusal refusal) {
      call.close(Replies.statusOf(refusal).getStatus(), new Metadata());
      return new ServerCall.Listener<>() {};
    }
    return Contexts.interceptCall(Context.current().withValue(CALLER, caller), call, headers, next);
  }
}
