package io.whereabouts.server.live;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.engine.session.Session;
import io.whereabouts.engine.study.Study;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All the sessions of a server. Unfinished ones are in memory from the start; a finished one is
 * read when it is asked for. In a cluster, each is claimed before it is read, and a call for
 * another server's fails with {@link OwnedElsewhere}. Any thread may call it.
 */
public final class SessionRegistry {
  private static final int MAX_IN_MEMORY = 10_000;
  private static final int MAX_LOADS_WAITING = 2_000;

  private final SessionDependencies dependencies;
  private final Store store;
  private final Ownership ownership;
  private final Executor background;
  private final Heartbeat heartbeat;
  private final Map<String, LiveSession> live = new ConcurrentHashMap<>();
  private final Map<String, Refusal> unreadable = new ConcurrentHashMap<>();

  /** By key. Each is read when a session first names it, and is then ahead of the store. */
  private final Map<String, Study> studies = new ConcurrentHashMap<>();

  /** By code, the key of the study that a session joined when it was last read. */
  private final Map<String, String> studyKeys = new ConcurrentHashMap<>();

  /** The sessions being created, by request, until the store can answer for them. */
  private final Map<String, CompletableFuture<LiveSession>> creating = new HashMap<>();

  private final Semaphore loads = new Semaphore(MAX_LOADS_WAITING);

  /**
   * Does nothing until {@link #resume}.
   *
   * @param background runs one task at a time, and may block on the store
   * @param heartbeats a thread apart from that, so that no read holds up the heartbeat
   */
  public SessionRegistry(
      SessionDependencies dependencies, Executor background, Executor heartbeats) {
    this.dependencies = dependencies;
    store = dependencies.store();
    ownership = dependencies.ownership();
    this.background = background;
    heartbeat =
        new Heartbeat(
            dependencies,
            heartbeats,
            () -> live.values().stream().anyMatch(session -> session.queue.isTimed()));
  }

  /** Opens every unfinished session, and gives its players back the time the server was down. */
  public CompletableFuture<?> resume() {
    if (ownership.isShared()) {
      // Each is then opened by whoever claims it, and has an outage of its own.
      return CompletableFuture.runAsync(heartbeat::start, Runnable::run);
    }
    long lastAlive = store.lastAlive();
    List<LiveSession> opened = new ArrayList<>();
    for (SessionSummary summary : store.list()) {
      if (summary.getPhase() != Phase.PHASE_FINISHED) {
        replay(summary.getCode())
            .ifPresent(
                session -> {
                  session.recover(lastAlive, dependencies.time().now());
                  opened.add(admit(session));
                });
      }
    }
    // A later heartbeat would hide this outage, so none is written until it is in every log.
    return allSettled(opened.stream().map(LiveSession::whenStored)).thenRun(heartbeat::start);
  }

  /** Opens a lobby from a file that has no problems, or finds the one that the request opened. */
  public CompletableFuture<LiveSession> create(SessionFile file, String requestId) {
    return create(file, requestId, Created.getDefaultInstance());
  }

  /**
   * The same for another host than the administrator, whose fields are added to the first event.
   */
  public CompletableFuture<LiveSession> create(SessionFile file, String requestId, Created host) {
    return CompletableFuture.completedFuture(requestId)
        .thenComposeAsync(id -> open(file, id, host), background);
  }

  private CompletableFuture<LiveSession> open(SessionFile file, String requestId, Created host) {
    creating.values().removeIf(CompletableFuture::isDone);
    if (creating.containsKey(requestId)) {
      return creating.get(requestId);
    }
    Optional<String> known = store.createdBy(requestId);
    if (known.isPresent()) {
      return CompletableFuture.completedFuture(load(known.get()));
    }
    if (live.size() >= MAX_IN_MEMORY) {
      throw new Refusal(
          Reason.FULL, "The server has " + MAX_IN_MEMORY + " sessions open. End some first.");
    }
    Created created =
        SessionCodes.newSession(
                file, code -> live.containsKey(code) || store.find(code).isPresent())
            .toBuilder()
            .mergeFrom(host)
            .build();
    // Before the claim, another server may have drawn this code, or carried out this request.
    if (ownership.isShared()
        && (!ownership.claimNew(created, requestId) || store.createdBy(requestId).isPresent())) {
      return open(file, requestId, host);
    }
    LiveSession session =
        admit(
            Session.create(
                created, requestId, dependencies.time().now(), dependencies.mechanisms()));
    CompletableFuture<LiveSession> stored = session.queue.call(now -> session);
    if (!requestId.isEmpty()) {
      creating.put(requestId, stored);
    }
    return stored;
  }

  /** The session with this code, however it was typed. */
  public CompletableFuture<LiveSession> find(String typed) {
    LiveSession session = live.get(typed);
    if (session == null) {
      session = live.get(SessionCodes.normal(typed));
    }
    if (session != null) {
      return CompletableFuture.completedFuture(session);
    }
    return ownership
        .knownOwner(SessionCodes.normal(typed))
        .map(CompletableFuture::<LiveSession>failedFuture)
        .orElseGet(() -> readSoon(() -> load(typed)));
  }

  private <T> CompletableFuture<T> readSoon(Supplier<T> read) {
    return loads.tryAcquire()
        ? CompletableFuture.supplyAsync(read, background)
            .whenComplete((found, failure) -> loads.release())
        : CompletableFuture.failedFuture(
            new Refusal(Reason.TRY_AGAIN, "The server is catching up. Try again in a moment."));
  }

  /** Whether it takes calls, and the store has lately taken a write. */
  public boolean isHealthy() {
    return heartbeat.isRecent() && ownership.isHeld() && !dependencies.commits().isFailing();
  }

  /** How many sessions are in memory. */
  public int openCount() {
    return live.size();
  }

  /** How many sessions have been set aside. */
  public long setAsideCount() {
    return faults().size();
  }

  /** By code, why each session that this server has set aside is. */
  public Map<String, String> faults() {
    Map<String, String> faults = new HashMap<>();
    live.forEach((code, session) -> session.queue.fault().ifPresent(why -> faults.put(code, why)));
    unreadable.forEach((code, refusal) -> faults.put(code, refusal.getMessage()));
    return faults;
  }

  /** The sessions that are in memory or set aside. */
  public Set<String> codesInMemory() {
    return Sets.union(live.keySet(), unreadable.keySet()).immutableCopy();
  }

  /**
   * Drops the studies of which no session is in memory, since another server may change them next.
   * Call it on the background thread.
   */
  public void forgetUnusedStudies() {
    studyKeys.keySet().retainAll(live.keySet());
    studies.keySet().retainAll(Set.copyOf(studyKeys.values()));
  }

  /** The session that a token is for. */
  public CompletableFuture<LiveSession> findByToken(String token) {
    return find(Tokens.codeOf(token))
        .exceptionallyCompose(
            failure ->
                CompletableFuture.failedFuture(
                    failure.getCause() instanceof Refusal refusal
                            && refusal.reason() == Reason.NOT_FOUND
                        ? Refusal.badToken()
                        : failure));
  }

  /** Every session, newest first. */
  public CompletableFuture<List<SessionSummary>> list() {
    return CompletableFuture.supplyAsync(
        () -> {
          Map<String, String> faults = new HashMap<>(ownership.faults());
          faults.putAll(faults());
          return store.list().stream().map(summary -> withFault(summary, faults)).toList();
        },
        background);
  }

  /** The newest session that is open in a lab room, which is named as by {@link Session#room}. */
  public CompletableFuture<Optional<LiveSession>> findInRoom(String room) {
    return ownership.isShared()
        ? readSoon(() -> ownership.inRoom(room).map(this::load))
        : CompletableFuture.completedFuture(inRoom(room));
  }

  private Optional<LiveSession> inRoom(String room) {
    return live.values().stream()
        .filter(session -> !room.isEmpty() && session.queue.room.equals(room))
        .max(Comparator.comparingLong(session -> session.createdAt));
  }

  /**
   * Fails with {@link OwnedElsewhere} unless a session that is stored is this server's. It reads no
   * log. Call it before noting anywhere that this server will change the session.
   */
  public CompletableFuture<?> claim(String typed) {
    return ownership.isShared()
        ? readSoon(
            () ->
                store
                    .find(SessionCodes.normal(typed))
                    .map(found -> ownership.claim(found.getCode())))
        : CompletableFuture.completedFuture(typed);
  }

  /** Erases a session that is finished or set aside. One that is already gone is no fault. */
  public CompletableFuture<?> delete(String typed) {
    return CompletableFuture.runAsync(
        () ->
            store
                .find(SessionCodes.normal(typed))
                .ifPresent(summary -> erase(summary, "delete", this::deleteStored)),
        background);
  }

  private void deleteStored(String code) {
    try {
      store.delete(code);
    } finally {
      // The rows may be gone though clearing the files failed.
      if (store.find(code).isEmpty()) {
        studies.values().forEach(study -> study.forget(code));
      }
    }
  }

  /** Erases the identities of a session that is finished or set aside. */
  public CompletableFuture<?> anonymise(String typed) {
    return CompletableFuture.runAsync(
        () ->
            erase(
                store
                    .find(SessionCodes.normal(typed))
                    .orElseThrow(() -> SessionCodes.unknown(typed)),
                "anonymise",
                store::anonymise),
        background);
  }

  /** Erases one player, from the store's files too, and answers with the host's view. */
  public CompletableFuture<HostView> erasePlayer(String typed, int seat) {
    return find(typed)
        .thenCompose(session -> session.change(host -> host.erase(seat)))
        .thenApplyAsync(
            view -> {
              store.purge();
              return view;
            },
            background);
  }

  /** What is in memory goes too, and is read afresh if it is asked for. */
  private void erase(SessionSummary summary, String verb, Consumer<String> fromStore) {
    ownership.claim(summary.getCode());
    if (summary.getPhase() != Phase.PHASE_FINISHED && !faults().containsKey(summary.getCode())) {
      throw new Refusal(
          Reason.WRONG_TIME, "This session is not over. End it before you " + verb + " it.");
    }
    LiveSession session = live.remove(summary.getCode());
    fromStore.accept(summary.getCode());
    unreadable.remove(summary.getCode());
    if (session != null) {
      CompletableFuture<?> unused =
          session.queue.close(new Refusal(Reason.TRY_AGAIN, "The session has changed. Try again."));
    }
  }

  /** Answers the calls that are waiting, then ends every stream and takes no more. */
  public CompletableFuture<?> close() {
    heartbeat.stop();
    Refusal refusal =
        new Refusal(
            Reason.TRY_AGAIN,
            ownership.isShared()
                ? "The session is moving to another server. Try again."
                : "The server is stopping. The session goes on when it is back.");
    return allSettled(live.values().stream().map(session -> session.queue.close(refusal)));
  }

  private LiveSession load(String typed) {
    String code = SessionCodes.normal(typed);
    LiveSession session = live.get(code);
    if (session != null) {
      return session;
    }
    if (store.find(code).isEmpty()) {
      throw SessionCodes.unknown(typed);
    }
    OptionalLong lostSince = ownership.claim(code);
    Session read = replay(code).orElseThrow(() -> requireNonNull(unreadable.get(code)));
    lostSince.ifPresent(since -> read.recover(since, dependencies.time().now()));
    return admit(read);
  }

  private Optional<Session> replay(String code) {
    try {
      return unreadable.containsKey(code)
          ? Optional.empty()
          : Optional.of(
              Session.replay(store.read(code), dependencies.mechanisms(), dependencies.shelf()));
    } catch (RuntimeException e) {
      if (e instanceof StoreException failure && failure.kind() == StoreException.Kind.TRANSIENT) {
        throw e;
      }
      unreadable.put(code, SessionQueue.setAside(code, e));
      return Optional.empty();
    }
  }

  private LiveSession admit(Session session) {
    session.shelveRoundsOn(dependencies.shelf());
    session.joinStudy(
        key -> {
          studyKeys.put(session.summary().getCode(), key);
          return studies.computeIfAbsent(key, store::study);
        });
    LiveSession admitted =
        new LiveSession(session, dependencies, idle -> live.remove(idle.code(), idle));
    live.put(admitted.code(), admitted);
    return admitted;
  }

  private static SessionSummary withFault(SessionSummary summary, Map<String, String> faults) {
    return Optional.ofNullable(faults.get(summary.getCode()))
        .map(fault -> summary.toBuilder().clearPhase().setFault(fault).build())
        .orElse(summary);
  }

  private static CompletableFuture<?> allSettled(Stream<CompletableFuture<?>> futures) {
    return CompletableFuture.allOf(
        futures
            .map(future -> future.handle((done, failure) -> true))
            .toArray(CompletableFuture<?>[]::new));
  }
}
