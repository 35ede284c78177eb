package io.whereabouts.server.live;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.MissingMechanismException;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.StoreException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One session's queue. Any thread may call it. Calls take effect one at a time, in the order they
 * were made. Those that are waiting are decided together, their events are committed, and only then
 * do their answers, refusals included, and the new views go out.
 */
final class SessionQueue {
  /** A session takes a step at least this often. */
  static final long PULSE_MILLIS = 1_000;

  /** So a longer gap is an outage: a stalled disk, a frozen process or a sleeping laptop. */
  static final long STALL_MILLIS = 3_000;

  private static final Logger LOG = LoggerFactory.getLogger(SessionQueue.class);
  private static final int MAX_WAITING = 50_000;
  private static final int MAX_BATCH = 2_000;
  private static final long KEEP_FINISHED_MILLIS = 15_000;

  /** Longer, since reading it again is slow and its players come back. */
  private static final long KEEP_RESTING_MILLIS = 120_000;

  /** A call, given the time at which it is decided. */
  private record Task<T>(LongFunction<T> work, CompletableFuture<T> answer) {
    /** Returns what sends the answer. */
    Runnable decide(long now) {
      try {
        T result = work.apply(now);
        return () -> answer.complete(result);
      } catch (Refusal refusal) {
        return () -> answer.completeExceptionally(refusal);
      }
    }
  }

  private final Session session;
  private final SessionDependencies dependencies;
  private final Runnable whenIdle;

  private final ViewPublisher publisher;
  final String code;

  // Guarded by this.
  private final Deque<Task<?>> queue = new ArrayDeque<>();
  private boolean stepping;
  private boolean alarmRang;
  private @Nullable Refusal closed;

  // Touched only within a step.
  private long lastStepAt;
  private long lastCallAt;
  private @Nullable Refusal closing;
  private long alarmAt = Long.MAX_VALUE;
  private Runnable cancelAlarm = () -> {};

  private volatile boolean timed;

  /** The lab room that it is open in, or empty. */
  volatile String room;

  /**
   * The commit that is under way, and whether it has kept the session waiting. Changed only under
   * the publisher's lock.
   */
  private @Nullable Append committing;

  private volatile boolean stalled;

  SessionQueue(
      Session session,
      SessionDependencies dependencies,
      ViewPublisher publisher,
      Runnable whenIdle) {
    this.session = session;
    this.dependencies = dependencies;
    this.publisher = publisher;
    this.whenIdle = whenIdle;
    code = session.summary().getCode();
    room = session.room();
    lastStepAt = dependencies.time().now();
  }

  /** Refuses every call after those that are already waiting. */
  CompletableFuture<?> close(Refusal refusal) {
    return run(now -> closing = refusal);
  }

  /** Whether a clock is running that an outage would eat into. */
  boolean isTimed() {
    return timed;
  }

  /** Why the session was set aside, if it was. */
  synchronized Optional<String> fault() {
    return Optional.ofNullable(closed)
        .filter(refusal -> refusal.reason() == Reason.SET_ASIDE)
        .map(Refusal::getMessage);
  }

  static Refusal setAside(String code, Throwable cause) {
    Throwable root =
        cause instanceof CompletionException && cause.getCause() != null ? cause.getCause() : cause;
    // Only these messages are known to quote no deal.
    boolean fitToShow = root instanceof StoreException || root instanceof MissingMechanismException;
    Refusal refusal =
        new Refusal(
            Reason.SET_ASIDE,
            "Session "
                + code
                + " is set aside: "
                + (fitToShow
                    ? root.getMessage()
                    : "it met a fault, which the server's output describes.")
                + " What was stored is kept.");
    LOG.error(refusal.getMessage(), fitToShow ? null : root);
    return refusal;
  }

  /**
   * A call that only looks. While the store is stalled it is told so at once, where a change waits
   * its turn.
   */
  <T> CompletableFuture<T> look(LongFunction<T> work) {
    return stalled ? CompletableFuture.failedFuture(waiting()) : call(work);
  }

  /** The same, for a call that opens a stream. */
  CompletableFuture<?> watch(LongConsumer work) {
    return stalled ? CompletableFuture.failedFuture(waiting()) : run(work);
  }

  private CompletableFuture<Boolean> run(LongConsumer work) {
    return call(
        now -> {
          work.accept(now);
          return true;
        });
  }

  <T> CompletableFuture<T> call(LongFunction<T> work) {
    Task<T> task = new Task<>(work, new CompletableFuture<>());
    synchronized (this) {
      if (closed != null || queue.size() >= MAX_WAITING) {
        return CompletableFuture.failedFuture(
            closed != null
                ? closed
                : new Refusal(
                    Reason.TRY_AGAIN, "The server is catching up. Try again in a moment."));
      }
      queue.add(task);
    }
    wake();
    return task.answer();
  }

  private void ring() {
    synchronized (this) {
      alarmRang = true;
    }
    wake();
  }

  private void wake() {
    synchronized (this) {
      if (stepping || closed != null || (queue.isEmpty() && !alarmRang)) {
        return;
      }
      stepping = true;
    }
    dependencies.work().execute(this::step);
  }

  private void step() {
    List<Task<?>> batch = new ArrayList<>();
    boolean caughtUp;
    long now;
    synchronized (this) {
      while (!queue.isEmpty() && batch.size() < MAX_BATCH) {
        batch.add(queue.remove());
      }
      caughtUp = queue.isEmpty();
      now = dependencies.time().now();
      alarmAt = alarmRang ? Long.MAX_VALUE : alarmAt;
      alarmRang = false;
    }
    CompletableFuture.completedFuture(batch)
        .thenCompose(tasks -> decide(tasks, caughtUp, now))
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                Refusal refusal =
                    dependencies.ownership().isHeld() ? setAside(code, failure) : lost();
                refuseFromNowOn(refusal);
                batch.forEach(task -> task.answer().completeExceptionally(refusal));
              }
              endStep();
            })
        .exceptionally(alreadyHandled -> null);
  }

  private CompletableFuture<?> decide(List<Task<?>> batch, boolean caughtUp, long now) {
    if (now - lastStepAt > STALL_MILLIS) {
      session.recover(lastStepAt, now);
    }
    lastStepAt = now;
    lastCallAt = batch.isEmpty() ? lastCallAt : now;
    List<Runnable> answers = batch.stream().map(task -> task.decide(now)).toList();
    // A report that is still in the queue came in time.
    if (caughtUp) {
      session.tick(now);
    }
    Append append = Append.takeFrom(session);
    return append.entries().isEmpty()
        ? CompletableFuture.runAsync(() -> release(append, answers), Runnable::run)
        : commit(append).thenRunAsync(() -> release(append, answers), dependencies.work());
  }

  /**
   * If it is slow, the streams end with word of why. Their views could not be renewed until it is
   * done.
   */
  private CompletableFuture<?> commit(Append append) {
    synchronized (publisher) {
      committing = append;
    }
    Runnable cancel =
        dependencies
            .time()
            .at(
                dependencies.time().now() + STALL_MILLIS,
                () -> {
                  synchronized (publisher) {
                    if (append.equals(committing)) {
                      stalled = true;
                      publisher.dismiss(waiting());
                    }
                  }
                });
    return dependencies
        .commits()
        .append(append)
        .whenComplete(
            (done, failure) -> {
              cancel.run();
              synchronized (publisher) {
                committing = null;
                stalled = false;
              }
            });
  }

  private static Refusal waiting() {
    return new Refusal(
        Reason.TRY_AGAIN,
        "The server is waiting for its disk or database. Play goes on when that answers, and no"
            + " time is lost.");
  }

  private static Refusal lost() {
    return new Refusal(
        Reason.TRY_AGAIN,
        "The server is waiting for another to take this session over. This call may have taken"
            + " effect. Repeat it to find out.");
  }

  private void release(Append stored, List<Runnable> answers) {
    // After a freeze, another server may have played on from what is in memory here.
    if (!dependencies.ownership().isHeld()) {
      throw lost();
    }
    long now = dependencies.time().now();
    timed = session.isClockRunning();
    room = session.room();
    publisher.publish(stored.entries(), session.views(now), now);
    answers.forEach(Runnable::run);
    if (stored.summary().getPhase() == Phase.PHASE_FINISHED
        ? now - lastCallAt > KEEP_FINISHED_MILLIS
        : session.canRest() && !publisher.isWatched() && now - lastCallAt > KEEP_RESTING_MILLIS) {
      whenIdle.run();
      closing = new Refusal(Reason.TRY_AGAIN, "The session is being put away. Try again.");
    }
    if (closing != null) {
      refuseFromNowOn(closing);
    }
    long due =
        Math.min(
            Math.min(now + PULSE_MILLIS, publisher.nextDue()),
            session.deadline().orElse(Long.MAX_VALUE));
    if (due < alarmAt) {
      cancelAlarm.run();
      alarmAt = due;
      cancelAlarm = dependencies.time().at(due, this::ring);
    }
  }

  private void endStep() {
    Refusal refusal;
    synchronized (this) {
      refusal = closed;
      stepping = refusal != null;
    }
    if (refusal == null) {
      wake();
    } else {
      timed = false;
      cancelAlarm.run();
      publisher.dismiss(refusal);
    }
  }

  private void refuseFromNowOn(Refusal refusal) {
    List<Task<?>> waiting;
    synchronized (this) {
      closed = closed == null ? refusal : closed;
      waiting = List.copyOf(queue);
      queue.clear();
    }
    waiting.forEach(task -> task.answer().completeExceptionally(refusal));
  }
}
