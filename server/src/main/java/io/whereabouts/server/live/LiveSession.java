package io.whereabouts.server.live;

import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.server.plan.MissingMechanismException;
import io.whereabouts.server.session.HostCalls;
import io.whereabouts.server.session.PlayerCalls;
import io.whereabouts.server.session.Refusal;
import io.whereabouts.server.session.Refusal.Reason;
import io.whereabouts.server.session.Session;
import io.whereabouts.server.session.Tokens;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.StoreException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One session and its queue. Any thread may call it. Calls take effect one at a time, in the order
 * they were made. Those that are waiting are decided together, their events are committed, and only
 * then do their answers, refusals included, and the new views go out.
 */
public final class LiveSession {
  /** A session takes a step at least this often. */
  static final long PULSE_MILLIS = 1_000;

  /** So a longer gap is an outage: a stalled disk, a frozen process or a sleeping laptop. */
  static final long STALL_MILLIS = 3_000;

  private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);
  private static final int MAX_WAITING = 50_000;
  private static final int MAX_BATCH = 2_000;
  private static final long KEEP_FINISHED_MILLIS = 60_000;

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
  private final Surroundings surroundings;
  private final Consumer<LiveSession> whenIdle;
  private final String spectatorToken;
  private final Audience audience;
  private final String code;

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

  final long createdAt;

  /**
   * Takes the session over. It does nothing until its first call.
   *
   * @param whenIdle told once a finished session has gone unused for a while, and takes no more
   *     calls
   */
  LiveSession(Session session, Surroundings surroundings, Consumer<LiveSession> whenIdle) {
    this.session = session;
    this.surroundings = surroundings;
    this.whenIdle = whenIdle;
    code = session.summary().getCode();
    spectatorToken = session.spectatorToken(surroundings.hostKey());
    audience = new Audience(spectatorToken);
    session.setPresence(audience::isPresent);
    room = session.room();
    createdAt = session.summary().getCreatedAtMillis();
    lastStepAt = surroundings.time().now();
  }

  /** The session's code. */
  public String code() {
    return code;
  }

  /** What anyone with the code may know. */
  public CompletableFuture<Progress> progress() {
    return call(now -> session.views(now).progress());
  }

  /** Takes a seat. */
  public CompletableFuture<JoinResponse> join(JoinRequest request) {
    return call(
        now -> {
          String token = session.join(request, now);
          return JoinResponse.newBuilder()
              .setToken(token)
              .setView(player(token, now).view())
              .build();
        });
  }

  /** Looks for, or takes, a lab computer's seat. The caller has checked its key. */
  public CompletableFuture<EnterRoomResponse> enter(EnterRoomRequest request) {
    return call(
        now ->
            EnterRoomResponse.newBuilder()
                .setToken(session.enter(request, now))
                .setProgress(session.views(now).progress())
                .build());
  }

  /** Makes a player's call. */
  public <T> CompletableFuture<T> asPlayer(String token, Function<PlayerCalls, T> work) {
    return call(now -> work.apply(player(token, now)));
  }

  /** Makes a host's call. */
  public <T> CompletableFuture<T> asHost(Function<HostCalls, T> work) {
    return call(now -> work.apply(session.asHost(now)));
  }

  /** Makes a host's change, and answers with the view after it. */
  public CompletableFuture<HostView> change(Consumer<HostCalls> work) {
    return call(
        now -> {
          work.accept(session.asHost(now));
          return audience.hostView(session.views(now));
        });
  }

  /** The spectator's view. */
  public CompletableFuture<SpectatorView> asSpectator(String token) {
    return call(
        now -> {
          checkSpectator(token);
          return session.views(now).spectator();
        });
  }

  /** Sends a player's views from now on. */
  public CompletableFuture<?> watchAsPlayer(String token, Watcher<PlayerView> watcher) {
    return run(now -> audience.addPlayer(player(token, now).seat(), watcher));
  }

  /** Sends the host's views from now on. */
  public CompletableFuture<?> watchAsHost(Watcher<HostView> watcher) {
    return run(now -> audience.addHost(watcher));
  }

  /** Sends the spectator's views from now on. */
  public CompletableFuture<?> watchAsSpectator(String token, Watcher<SpectatorView> watcher) {
    return run(
        now -> {
          checkSpectator(token);
          audience.addSpectator(watcher);
        });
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

  private PlayerCalls player(String token, long now) {
    PlayerCalls player = session.asPlayer(token, now);
    audience.seen(player.seat(), now);
    return player;
  }

  private void checkSpectator(String token) {
    if (!Tokens.same(token, spectatorToken)) {
      throw Refusal.badToken();
    }
  }

  private CompletableFuture<Boolean> run(LongConsumer work) {
    return call(
        now -> {
          work.accept(now);
          return true;
        });
  }

  private <T> CompletableFuture<T> call(LongFunction<T> work) {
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
    surroundings.work().execute(this::step);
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
      now = surroundings.time().now();
      alarmAt = alarmRang ? Long.MAX_VALUE : alarmAt;
      alarmRang = false;
    }
    CompletableFuture.completedFuture(batch)
        .thenCompose(tasks -> decide(tasks, caughtUp, now))
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                Refusal refusal = setAside(code, failure);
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
    Runnable release = () -> release(append, answers);
    return append.entries().isEmpty()
        ? CompletableFuture.runAsync(release, Runnable::run)
        : surroundings.commits().append(append).thenRunAsync(release, surroundings.work());
  }

  private void release(Append stored, List<Runnable> answers) {
    long now = surroundings.time().now();
    timed = session.isClockRunning();
    room = session.room();
    audience.publish(stored.entries(), session.views(now), now);
    answers.forEach(Runnable::run);
    if (stored.summary().getPhase() == Phase.PHASE_FINISHED
        && now - lastCallAt > KEEP_FINISHED_MILLIS) {
      whenIdle.accept(this);
      closing = new Refusal(Reason.TRY_AGAIN, "The session is being put away. Try again.");
    }
    if (closing != null) {
      refuseFromNowOn(closing);
    }
    long due =
        Math.min(
            Math.min(now + PULSE_MILLIS, audience.nextDue()),
            session.deadline().orElse(Long.MAX_VALUE));
    if (due < alarmAt) {
      cancelAlarm.run();
      alarmAt = due;
      cancelAlarm = surroundings.time().at(due, this::ring);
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
      audience.dismiss(refusal);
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
