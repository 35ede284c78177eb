package io.whereabouts.server.service;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.StreamObserver;
import io.whereabouts.engine.Refusal;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.store.StoreException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends answers, and gives each kind of refusal its gRPC status. */
public final class Replies {
  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

  private Replies() {}

  public static <T> void send(StreamObserver<T> caller, CompletableFuture<T> answer) {
    TimeLimit.within(answer)
        .thenAccept(
            response -> {
              caller.onNext(response);
              caller.onCompleted();
            })
        .exceptionally(
            failure -> {
              caller.onError(statusOf(failure));
              return null;
            });
  }

  static StatusRuntimeException statusOf(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof Refusal refusal) {
      return statusOf(refusal.reason()).withDescription(refusal.getMessage()).asRuntimeException();
    }
    if (cause instanceof OwnedElsewhere) {
      // Whoever forwards calls looks for this cause.
      return Status.UNAVAILABLE
          .withDescription(cause.getMessage())
          .withCause(cause)
          .asRuntimeException();
    }
    if (cause instanceof StatusRuntimeException callerGone) {
      return callerGone;
    }
    if (cause instanceof StoreException store && store.kind() == StoreException.Kind.DAMAGED) {
      return Status.DATA_LOSS
          .withDescription("The store is damaged: " + store.getMessage())
          .asRuntimeException();
    }
    if (cause instanceof StoreException || cause instanceof RejectedExecutionException) {
      LOG.warn("A call was put off: {}", cause.getMessage());
      return Status.UNAVAILABLE
          .withDescription(
              cause instanceof StoreException
                  ? "The server is waiting for its disk or database. Try again in a moment."
                  : "The server cannot do that just now. Try again in a moment.")
          .asRuntimeException();
    }
    LOG.error("A call failed.", cause);
    return Status.INTERNAL
        .withDescription("The server met a fault of its own, which its output describes.")
        .asRuntimeException();
  }

  private static Status statusOf(Refusal.Reason reason) {
    return switch (reason) {
      case BAD_INPUT -> Status.INVALID_ARGUMENT;
      case WRONG_TIME -> Status.FAILED_PRECONDITION;
      case TAKEN -> Status.ALREADY_EXISTS;
      case NOT_FOUND -> Status.NOT_FOUND;
      case BAD_SECRET -> Status.UNAUTHENTICATED;
      case REMOVED, NOT_ALLOWED -> Status.PERMISSION_DENIED;
      case FULL -> Status.RESOURCE_EXHAUSTED;
      case SET_ASIDE -> Status.DATA_LOSS;
      case TRY_AGAIN -> Status.UNAVAILABLE;
    };
  }
}
