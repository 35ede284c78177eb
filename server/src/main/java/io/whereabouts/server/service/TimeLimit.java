package io.whereabouts.server.service;

import com.linecorp.armeria.common.util.TimeoutMode;
import com.linecorp.armeria.server.ServiceRequestContext;
import io.whereabouts.engine.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Answers a slow call just before the transport's time limit, which is 10 seconds for JSON. The
 * transport itself would answer a bare CANCELLED, though the call goes on and may take effect.
 */
public final class TimeLimit {
  private static final long MARGIN_MILLIS = 1_000;

  /** A shorter limit is the caller's own deadline, and missing it is no sign of a stall. */
  private static final long SHORTEST_MILLIS = 5_000;

  private TimeLimit() {}

  /**
   * Starts a call's limit again, since some of it may have gone on receiving the request. Returns
   * within how many milliseconds to answer, or 0 if there is no need.
   */
  public static long renew(ServiceRequestContext call) {
    long limit = call.requestTimeoutMillis();
    if (limit < SHORTEST_MILLIS) {
      return 0;
    }
    call.setRequestTimeoutMillis(TimeoutMode.SET_FROM_NOW, limit);
    return limit - MARGIN_MILLIS;
  }

  /** The current call's answer, or else a refusal that says to repeat the call. */
  static <T> CompletableFuture<T> within(CompletableFuture<T> answer) {
    ServiceRequestContext call = ServiceRequestContext.currentOrNull();
    if (answer.isDone() || call == null || call.requestTimeoutMillis() < SHORTEST_MILLIS) {
      return answer;
    }
    long limit = renew(call);
    CompletableFuture<T> limited = answer.copy();
    Future<?> alarm =
        call.eventLoop()
            .withoutContext()
            .schedule(
                () ->
                    limited.completeExceptionally(
                        new Refusal(
                            Refusal.Reason.TRY_AGAIN,
                            "The server is waiting for its disk or database, or is overloaded."
                                + " This call may still take effect. Repeat it to find out.")),
                limit,
                TimeUnit.MILLISECONDS);
    return limited.whenComplete((response, failure) -> alarm.cancel(false));
  }
}
