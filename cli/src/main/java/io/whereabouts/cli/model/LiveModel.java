package io.whereabouts.cli.model;

import java.time.Duration;

/** A model behind an endpoint. It keeps to the cap, and calls again after a failure that passes. */
final class LiveModel implements Model {
  private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(1);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  /**
   * How far it goes for an answer.
   *
   * @param calls in the whole transcript, failed ones included
   * @param retries after a prompt's first call
   * @param timeout of one call
   */
  record Limits(int calls, int retries, Duration timeout) {}

  private final ChatEndpoint endpoint;
  private final Limits limits;
  private final Transcript transcript;

  /** A rate limit holds for all players, since they share the key. */
  private volatile Deadline quietUntil = Deadline.in(Duration.ZERO);

  LiveModel(ChatEndpoint endpoint, Limits limits, Transcript transcript) {
    this.endpoint = endpoint;
    this.limits = limits;
    this.transcript = transcript;
  }

  @Override
  public String answer(Prompt prompt, Deadline deadline) throws Fault, InterruptedException {
    String trouble = "";
    Deadline backoff = Deadline.in(Duration.ZERO);
    for (int retry = 0; ; retry++) {
      long wait = Math.max(backoff.millisLeft(), quietUntil.millisLeft());
      if (wait >= deadline.millisLeft()) {
        throw new Fault(Fault.Kind.LATE, ("The time to answer was too short. " + trouble).strip());
      }
      Thread.sleep(wait);
      if (!transcript.takeCall(prompt.step(), limits.calls)) {
        throw new Fault(
            Fault.Kind.CAP,
            "The cap of %d calls is reached. It counts all the calls in the transcript."
                .formatted(limits.calls));
      }
      long start = System.nanoTime();
      long patience = Math.min(limits.timeout.toMillis(), deadline.millisLeft() + 1);
      Reply reply = endpoint.call(prompt, Duration.ofMillis(patience));
      if (reply instanceof Reply.Answer answer) {
        transcript.answered(prompt.step(), answer, Duration.ofNanos(System.nanoTime() - start));
        return answer.text();
      }
      Reply.Failure failure = (Reply.Failure) reply;
      transcript.failed(prompt.step(), failure.why());
      trouble = failure.why();
      if (failure.pause().isEmpty()) {
        backoff =
            Deadline.in(Duration.ofSeconds(Math.min(LONGEST_BACKOFF.toSeconds(), 1L << retry)));
      } else if (failure.pause().get().compareTo(LONGEST_PAUSE) > 0) {
        throw new Fault(Fault.Kind.REFUSED, trouble + " It asks for a wait of over ten minutes.");
      } else {
        keepQuiet(failure.pause().get());
      }
      if (!failure.passes() || (retry == limits.retries && deadline.millisLeft() > 0)) {
        throw new Fault(failure.kind(), trouble);
      }
    }
  }

  private synchronized void keepQuiet(Duration pause) {
    if (pause.toMillis() > quietUntil.millisLeft()) {
      quietUntil = Deadline.in(pause);
    }
  }
}
