package io.whereabouts.server.service;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.protobuf.Message;
import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.whereabouts.engine.Refusal;
import io.whereabouts.server.hosts.Host;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call by a host other than the administrator. Its key is looked up before its request is read,
 * and the request is checked before the handler sees it. A stream is checked again each second, so
 * that it ends with the key or the sharing, whichever server was told of that.
 */
final class HostCall<Q, R> extends ServerCall.Listener<Q> {
  private static final long RECHECK_MILLIS = 1_000;

  private final HostInterceptor guard;
  private final ClosableCall<Q, R> call;
  private final Metadata headers;
  private final ServerCallHandler<Q, R> next;
  private final Context context = Context.current();

  /**
   * Runs the call's events and the store's answers one at a time, where a handler expects to run.
   */
  private final Executor inOrder;

  // Touched only in order.
  private String key = "";
  private @Nullable Host host;
  private @Nullable Q request;
  private boolean halfClosed;
  private boolean over;
  private ServerCall.Listener<Q> handler = new ServerCall.Listener<>() {};
  private Runnable whenOver = () -> {};

  HostCall(
      HostInterceptor guard,
      ServerCall<Q, R> call,
      Metadata headers,
      ServerCallHandler<Q, R> next) {
    this.guard = guard;
    this.call = new ClosableCall<>(call);
    this.headers = headers;
    this.next = next;
    ServiceRequestContext transport = ServiceRequestContext.currentOrNull();
    inOrder =
        MoreExecutors.newSequentialExecutor(
            transport == null ? MoreExecutors.directExecutor() : transport.eventLoop());
  }

  /** Looks the caller's key up, and runs {@code right} if it is a host's. */
  HostCall<Q, R> start(Caller caller, Runnable right) {
    key = caller.secret();
    ask(
        () -> guard.hosting.directory().withKey(key),
        found -> {
          right.run();
          host = found;
          // One more than is expected, so that a second request is noticed.
          call.request(2);
          checkWhenWhole();
        });
    return this;
  }

  @Override
  public void onMessage(Q message) {
    run(
        () -> {
          if (request != null) {
            throw notOneRequest();
          }
          request = message;
        });
  }

  @Override
  public void onHalfClose() {
    run(
        () -> {
          halfClosed = true;
          checkWhenWhole();
        });
  }

  @Override
  public void onReady() {
    run(() -> handler.onReady());
  }

  @Override
  public void onCancel() {
    run(() -> end(handler::onCancel));
  }

  @Override
  public void onComplete() {
    run(() -> end(handler::onComplete));
  }

  private void checkWhenWhole() {
    if (host != null && halfClosed) {
      if (request == null) {
        throw notOneRequest();
      }
      ask(this::check, this::handle);
    }
  }

  /** The key is looked up again, since a request can take long to arrive. */
  private Host check() {
    Host current = guard.hosting.directory().withKey(key);
    new HostRules(guard.hosting)
        .check(
            current,
            String.valueOf(call.getMethodDescriptor().getBareMethodName()),
            (Message) requireNonNull(request));
    return current;
  }

  private void handle(Host checked) {
    if (!call.getMethodDescriptor().getType().serverSendsOneMessage()) {
      guard.openStream(checked);
      whenOver = () -> guard.closeStream(checked);
      recheckSoon();
    }
    handler =
        Contexts.interceptCall(
            context.withValue(HostInterceptor.HOST, checked), call, headers, next);
    handler.onMessage(request);
    handler.onHalfClose();
  }

  private void recheckSoon() {
    guard.time.at(
        guard.time.now() + RECHECK_MILLIS,
        () -> run(() -> ask(this::check, still -> recheckSoon())));
  }

  private void ask(Supplier<Host> question, Consumer<Host> then) {
    CompletableFuture<?> unused =
        guard
            .hosting
            .lookUp(question)
            .whenComplete(
                (answer, failure) ->
                    run(failure == null ? () -> then.accept(answer) : () -> refuse(failure)));
  }

  private void run(Runnable step) {
    inOrder.execute(
        () -> {
          try {
            if (!over) {
              step.run();
            }
          } catch (RuntimeException e) {
            refuse(e);
          }
        });
  }

  private void refuse(Throwable failure) {
    call.close(Replies.statusOf(failure).getStatus(), new Metadata());
    end(handler::onCancel);
  }

  private void end(Runnable tellHandler) {
    if (!over) {
      over = true;
      whenOver.run();
      tellHandler.run();
    }
  }

  private static Refusal notOneRequest() {
    return new Refusal(Refusal.Reason.BAD_INPUT, "This call takes exactly one request.");
  }
}
