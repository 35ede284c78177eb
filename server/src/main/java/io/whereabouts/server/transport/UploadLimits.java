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
import io.whereabouts.analysis.grades.Grades;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Bounds the memory and time that requests can take up before they have been read to their end. */
public final class UploadLimits implements DecoratingHttpServiceFunction {
  /** The most that any request may have: the largest gradebook, and the rest of its call. */
  public static final int LARGE_BYTES = Grades.MAX_GRADEBOOK_BYTES + 8 * 1024;

  /** Room for the longest session file in any encoding, with its attachments. */
  private static final int FILE_BYTES = 1024 * 1024;

  private static final int SMALL_BYTES = 8 * 1024;
  private static final Set<String> FILE_CALLS =
      Set.of(
          "/whereabouts.v1.HostService/CreateSession",
          "/whereabouts.v1.HostService/CheckSessionFile",
          "/whereabouts.v1.PlayerService/AnswerSurvey");
  private static final String GRADES_CALL = "/whereabouts.v1.HostService/GetGrades";
  private static final String STEP_CALL = "/whereabouts.v1.TrainingService/StepGames";
  private static final int MOST_STEPS = 16;
  private static final int MOST_GRADEBOOKS = 2;
  private static final int MOST_FILES = 64;
  private static final int MOST_OPEN = 50_000;
  private static final long PATIENCE_SECONDS = 30;

  private final Semaphore gradebooks = new Semaphore(MOST_GRADEBOOKS);
  private final Semaphore files = new Semaphore(MOST_FILES);

  /** Apart from the files, so that training games cannot hold up a survey. */
  private final Semaphore steps = new Semaphore(MOST_STEPS);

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
            "The request exceeds its limit: 8 MiB for a gradebook, 1 MiB for a session file, a"
                + " survey or a training step, and 8 KiB for the rest.")
        : null;
  }

  @Override
  public HttpResponse serve(HttpService service, ServiceRequestContext context, HttpRequest request)
      throws Exception {
    boolean step = context.mappedPath().equals(STEP_CALL);
    int limit =
        context.mappedPath().equals(GRADES_CALL)
            ? LARGE_BYTES
            : step || FILE_CALLS.contains(context.mappedPath()) ? FILE_BYTES : SMALL_BYTES;
    // A whole hall may send its short surveys at once.
    long declared = request.headers().contentLength();
    long size = declared < 0 ? limit : Math.min(declared, limit);
    Semaphore room =
        step ? steps : size > FILE_BYTES ? gradebooks : size > SMALL_BYTES ? files : open;
    if (!room.tryAcquire()) {
      return HttpResponse.of(
          HttpStatus.SERVICE_UNAVAILABLE,
          MediaType.PLAIN_TEXT_UTF_8,
          "Too many calls are under way. Try again in a moment.");
    }
    context.setMaxRequestLength(limit);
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
