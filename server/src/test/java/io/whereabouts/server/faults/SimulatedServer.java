package io.whereabouts.server.faults;

import io.whereabouts.engine.Refusal;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.FakeClock;
import io.whereabouts.server.FaultyStore;
import io.whereabouts.server.live.AlarmClock;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.live.Watcher;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.store.Store;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The production sessions, queues and group commit on one thread, with a seeded clock, network and
 * store that misbehave until they are calmed.
 */
final class SimulatedServer {
  static final String HOST_KEY = "key";

  final FakeClock clock = new FakeClock();
  final SplittableRandom random;
  final MemoryStore disk = new MemoryStore();
  final Auditor auditor;

  /** How often each fault was dealt. */
  final Map<String, Integer> faults = new TreeMap<>();

  /** Each seed has its own mix, so that one kind of fault does not always hide another. */
  private final Map<String, Double> chances = new HashMap<>();

  private final Kind kind;
  private final long start = clock.now();
  private boolean calm;
  private long fullUntil;

  /** Rises at each crash. What an earlier life left undone is never done. */
  private int life;

  private SessionRegistry sessions;

  SimulatedServer(long seed, Kind kind) {
    this.kind = kind;
    random = new SplittableRandom(seed);
    auditor = new Auditor(clock::now);
    boot();
  }

  void setCalm(boolean calm) {
    this.calm = calm;
  }

  long elapsed() {
    return clock.now() - start;
  }

  /** Whether everybody is away from the homework. */
  boolean isNight() {
    return kind == Kind.HOMEWORK
        && elapsed() >= HomeworkWeek.NIGHT
        && elapsed() < HomeworkWeek.MORNING;
  }

  /** Whether it is running, with no session in memory. */
  boolean holdsNothing() {
    return sessions != null && sessions.openCount() == 0;
  }

  boolean isCalm() {
    return calm;
  }

  boolean strikes(String fault, double most) {
    boolean struck =
        !calm
            && random.nextDouble()
                < chances.computeIfAbsent(
                    fault, unused -> random.nextInt(4) == 0 ? 0 : most * random.nextDouble());
    if (struck) {
      faults.merge(fault, 1, Integer::sum);
    }
    return struck;
  }

  void after(long millis, Runnable task) {
    clock.at(clock.now() + millis, task);
  }

  /** Likewise, but counted from the morning if it is night. */
  void afterWaking(long millis, Runnable task) {
    after(millis + (isNight() ? HomeworkWeek.MORNING - elapsed() : 0), task);
  }

  /**
   * Sends a call. The auditor hears what the server answers, whether or not the network then loses
   * it.
   */
  <T> void call(
      Function<SessionRegistry, CompletableFuture<T>> call, Consumer<T> audit, Consumer<T> reply) {
    for (int copies = strikes("repeated call", 0.2) ? 2 : 1; copies > 0; copies--) {
      if (strikes("dropped call", 0.1)) {
        continue;
      }
      after(
          strikes("late call", 0.1) ? random.nextInt(9_000) : random.nextInt(30),
          () -> {
            int own = life;
            if (sessions != null) {
              var unused =
                  call.apply(sessions)
                      .whenComplete(
                          (answer, failure) -> {
                            if (own != life) {
                              return;
                            }
                            if (failure != null) {
                              auditor.refused(
                                  failure instanceof CompletionException
                                      ? failure.getCause()
                                      : failure);
                              return;
                            }
                            auditor.guard(() -> audit.accept(answer));
                            if (!strikes("dropped answer", 0.1)) {
                              after(random.nextInt(30), () -> reply.accept(answer));
                            }
                          });
            }
          });
    }
  }

  /** A stream that ends at a crash, or when the network drops it. */
  final class Line<V> implements Watcher<V> {
    private final int own = life;
    private final Consumer<V> reader;
    private boolean gone;

    Line(Consumer<V> reader) {
      this.reader = reader;
    }

    @Override
    public void show(V view, boolean last) {
      if (!isGone()) {
        auditor.guard(() -> reader.accept(view));
      }
      gone |= last || strikes("dropped stream", 0.05);
    }

    @Override
    public void refuse(Refusal refusal) {
      gone = true;
    }

    @Override
    public boolean isGone() {
      gone |= isNight();
      return gone || own != life;
    }
  }

  void crash() {
    int own = ++life;
    sessions = null;
    after(
        random.nextInt(15_000),
        () -> {
          if (own == life) {
            boot();
          }
        });
  }

  private void boot() {
    int own = life;
    AlarmClock time =
        new AlarmClock() {
          @Override
          public long now() {
            return clock.now();
          }

          @Override
          public Runnable at(long millis, Runnable task) {
            return clock.at(
                millis,
                () -> {
                  if (own == life) {
                    task.run();
                  }
                });
          }
        };
    Executor soon = task -> time.at(clock.now() + random.nextInt(3), task);
    Store store =
        new FaultyStore(disk) {
          @Override
          public void append(List<Append> appends) {
            fullUntil =
                strikes("full disk", 0.02) ? clock.now() + random.nextInt(12_000) : fullUntil;
            if (strikes("crash before a commit", 0.02)) {
              crash();
              return;
            }
            fault =
                clock.now() < fullUntil
                    ? Fault.DISK_FULL
                    : strikes("lost answer to a commit", 0.1) ? Fault.ANSWER_LOST : Fault.NONE;
            super.append(appends);
            if (strikes("crash after a commit", 0.02)) {
              crash();
            }
          }
        };
    Executor writer =
        task ->
            time.at(
                clock.now() + random.nextInt(strikes("stalled write", 0.03) ? 9_000 : 20), task);
    SessionRegistry started =
        new SessionRegistry(
            new SessionDependencies(
                store,
                new GroupCommit(store, writer, task -> time.at(clock.now() + 250, task)),
                time,
                soon,
                Mechanisms.builtIn(),
                HOST_KEY),
            soon,
            soon);
    var unused = started.resume().thenRun(() -> sessions = own == life ? started : sessions);
  }
}
