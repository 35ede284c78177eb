package io.whereabouts.server.transport;

import com.google.common.base.Throwables;
import com.google.protobuf.InvalidProtocolBufferException;
import com.linecorp.armeria.common.ContentTooLargeException;
import com.linecorp.armeria.common.HttpRequest;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpStatus;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.server.DecoratingHttpServiceFunction;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.Status;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Bounds the memory and time that requests can take up before they have been read to their end. */
final class UploadLimits implements DecoratingHttpServiceFunction {
  /** Room for the longest session file in any encoding, with its attachments. */
  static final int LARGE_BYTES = 1024 * 1024;

  private static final int SMALL_BYTES = 8 * 1024;
  private static final Set<String> LARGE_CALLS =
      Set.of(
          "/whereabouts.v1.HostService/CreateSession",
          "/whereabouts.v1.HostService/CheckSessionFile",
          "/whereabouts.v1.PlayerService/AnswerSurvey");
  private static final int MOST_LARGE = 64;
  private static final int MOST_OPEN = 50_000;
  private static final long PATIENCE_SECONDS = 30;

  private final Semaphore large = new Semaphore(MOST_LARGE);
  private final Semaphore open = new Semaphore(MOST_OPEN);

  /** The answer to a request that is too large or cannot be read, or null for any other failure. */
  static @Nullable Status statusOf(Throwable failure) {
    if (Throwables.getCausalChain(failure).stream()
        .anyMatch(
            cause ->
                cause instanceof InvalidProtocolBufferException
                    || cause instanceof com.fasterxml.jackson.core.JsonProcessingException)) {
      return Status.INVALID_ARGUMENT.withDescription(
          "The request cannot be read as this call's message. Check it against the protos.");
    }
    return Throwables.getCausalChain(failure).stream()
            .anyMatch(ContentTooLargeException.class::isInstance)
        ? Status.RESOURCE_EXHAUSTED.withDescription(
            "The request exceeds its limit: 1 MiB for a session file or a survey, and 8 KiB for the"
                + " rest.")
        : null;
  }

  @Override
  public HttpResponse serve(HttpService service, ServiceRequestContext context, HttpRequest request)
      throws Exception {
    boolean isLarge = LARGE_CALLS.contains(context.path());
    // A whole hall may send its short surveys at once.
    long declared = request.headers().contentLength();
    Semaphore room = isLarge && (declared < 0 || declared > SMALL_BYTES) ? large : open;
    if (!room.tryAcquire()) {
      return HttpResponse.of(
          HttpStatus.SERVICE_UNAVAILABLE,
          MediaType.PLAIN_TEXT_UTF_8,
          "Too many calls are under way. Try again in a moment.");
    }
    context.setMaxRequestLength(isLarge ? LARGE_BYTES : SMALL_BYTES);
    Future<?> alarm =
        context
            .eventLoop()
            .withoutContext()
            .schedule(() -> request.abort(), PATIENCE_SECONDS, TimeUnit.SECONDS);
    CompletableFuture<?> unused =
        request.whenComplete().handle((done, failure) -> alarm.cancel(false));
    unused = context.log().whenComplete().thenRun(room::release);
    return service.serve(context, request);
  }
}
