package io.whereabouts.server.cluster;

import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Context;
import io.grpc.ForwardingServerCall;
import io.grpc.ForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.service.Caller;
import io.whereabouts.server.service.TimeLimit;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One call on the public port, which keeps its request in case the session's owner must answer it.
 * Only streams of views reach an owner, so a slow reader skips to the newest here as it would
 * there. All but {@link #close} runs on the call's event loop.
 */
final class ForwardableCall<Q, R> extends ForwardingServerCall.SimpleForwardingServerCall<Q, R> {
  /** Clients know the first four words, and show that play is held. */
  private static final Status UNANSWERED =
      Status.UNAVAILABLE.withDescription(
          "The server is waiting for another, which has this session. This call may still take"
              + " effect. Repeat it to find out.");

  private final Forwarding forwarding;
  private final Caller caller;
  private final ServiceRequestContext context = ServiceRequestContext.current();
  private @Nullable Q request;
  private @Nullable ClientCall<Q, R> onward;
  private @Nullable R newest;
  private boolean headersSent;
  private boolean over;

  ForwardableCall(ServerCall<Q, R> call, Forwarding forwarding, Caller caller) {
    super(call);
    this.forwarding = forwarding;
    this.caller = caller;
  }

  ServerCall.Listener<Q> listenBeside(ServerCall.Listener<Q> handler) {
    return new ForwardingServerCallListener.SimpleForwardingServerCallListener<>(handler) {
      @Override
      public void onMessage(Q message) {
        request = message;
        super.onMessage(message);
      }

      @Override
      public void onReady() {
        flush(false);
        super.onReady();
      }

      @Override
      public void onCancel() {
        abandon();
        super.onCancel();
      }

      @Override
      public void onComplete() {
        abandon();
        super.onComplete();
      }
    };
  }

  @Override
  public void close(Status status, Metadata trailers) {
    if (status.getCause() instanceof OwnedElsewhere elsewhere) {
      eventLoop().execute(() -> Context.ROOT.run(() -> forward(elsewhere)));
    } else {
      super.close(status, trailers);
    }
  }

  private Executor eventLoop() {
    return context.eventLoop().withoutContext();
  }

  private void forward(OwnedElsewhere elsewhere) {
    if (over) {
      return;
    }
    forwarding.forwarded.increment();
    MethodDescriptor<Q, R> method = getMethodDescriptor();
    CallOptions options = CallOptions.DEFAULT.withExecutor(eventLoop());
    long limit = TimeLimit.renew(context);
    ClientCall<Q, R> call =
        forwarding
            .channels
            .to(elsewhere.owner())
            .newCall(
                method,
                limit == 0 ? options : options.withDeadlineAfter(limit, TimeUnit.MILLISECONDS));
    onward = call;
    call.start(
        new ClientCall.Listener<>() {
          @Override
          public void onMessage(R message) {
            newest = message;
            flush(false);
          }

          @Override
          public void onClose(Status status, Metadata trailers) {
            String outcome = trailers.get(PeerHeaders.OUTCOME);
            if (PeerHeaders.NOT_OWNER.equals(outcome)) {
              forwarding.claims.forget(elsewhere);
            }
            end(outcome == null ? UNANSWERED : status);
          }
        },
        PeerHeaders.of(elsewhere.owner(), caller));
    call.request(Integer.MAX_VALUE);
    call.sendMessage(request);
    call.halfClose();
  }

  private void flush(boolean last) {
    R message = newest;
    boolean streaming = !getMethodDescriptor().getType().serverSendsOneMessage();
    if (message != null && !over && (last || (streaming && isReady()))) {
      newest = null;
      if (!headersSent) {
        headersSent = true;
        sendHeaders(new Metadata());
      }
      sendMessage(message);
    }
  }

  private void end(Status status) {
    if (!over) {
      if (status.isOk()) {
        flush(true);
      }
      over = true;
      super.close(status, new Metadata());
    }
  }

  private void abandon() {
    boolean open = !over;
    over = true;
    if (open && onward != null) {
      onward.cancel("The caller has gone.", null);
    }
  }
}
