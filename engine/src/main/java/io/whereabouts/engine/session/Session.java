package io.whereabouts.engine.session;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.HostScope;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.experiment.Subjects;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.RoundShelf;
import io.whereabouts.engine.round.Seating;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.engine.study.Study;
import io.whereabouts.engine.study.StudyChanges;
import io.whereabouts.engine.view.Views;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Interrupted;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * One session. A call either throws {@link Refusal}, having changed nothing, or changes the session
 * by events. The owner must store those ({@link #takeUnstored}) before anything that the session
 * has returned since is shown to anyone.
 */
public final class Session {
  /** After an outage, players have at least this long to reconnect and report. */
  private static final long GRACE_MILLIS = 5_000;

  private final SessionState state;
  private final List<Entry> unstored = new ArrayList<>();

  private IntPredicate present = seat -> true;
  private BooleanSupplier projector = () -> false;

  private final EventRecorder.Context context =
      new EventRecorder.Context() {
        @Override
        public void keep(Entry entry) {
          unstored.add(entry);
        }

        @Override
        public boolean isPresent(int seat) {
          return present.test(seat);
        }

        @Override
        public boolean hasProjector() {
          return projector.getAsBoolean();
        }

        @Override
        public Interval reportOf(Seat bot, long now) {
          return BotReports.of(state, bot, now);
        }
      };

  private Session(SessionState state) {
    this.state = state;
  }

  /** Opens a lobby, and seats the plan's bots. */
  public static Session create(Created created, String requestId, long now, Mechanisms mechanisms) {
    Event first =
        Event.newBuilder().setAtMillis(now).setRequestId(requestId).setCreated(created).build();
    Session session = new Session(SessionFormats.begin(first, mechanisms));
    session.unstored.add(new Entry(first, null));
    session.asHost(now).addBots(created.getPlan().getBotsList(), "");
    return session;
  }

  /** The session as its log left it. Nothing is dealt or scored again. */
  public static Session replay(Iterator<Entry> log, Mechanisms mechanisms) {
    return replay(log, mechanisms, RoundShelf.HEAP);
  }

  /** The same, with its past rounds on this shelf. */
  public static Session replay(Iterator<Entry> log, Mechanisms mechanisms, RoundShelf shelf) {
    SessionState state = SessionFormats.begin(log.next().event(), mechanisms);
    state.shelveRoundsOn(shelf);
    log.forEachRemaining(state::apply);
    if (!state.isOver()) {
      // Found now, and not when a round that people have played is to be scored.
      Stream.concat(Stream.of(state.whole().schedule()), state.format().otherSchedules().stream())
          .forEach(schedule -> schedule.blocks().forEach(BlockRules::mechanism));
    }
    return new Session(state);
  }

  /** Has it keep its past rounds there from now on. */
  public void shelveRoundsOn(RoundShelf shelf) {
    state.shelveRoundsOn(shelf);
  }

  /** The entries made since this was last called. */
  public List<Entry> takeUnstored() {
    List<Entry> entries = List.copyOf(unstored);
    unstored.clear();
    return entries;
  }

  /** Has an experiment take up the study that it names, which is found by its key. */
  public void joinStudy(Function<String, Study> studies) {
    Subjects.of(state).ifPresent(subjects -> subjects.study().join(studies));
  }

  /** What must be stored with the entries that were just taken. */
  public StudyChanges takeStudyChanges() {
    return Subjects.of(state)
        .map(subjects -> subjects.study().takeUnstored())
        .orElse(StudyChanges.NONE);
  }

  /** The number of events so far, stored or not. */
  public long version() {
    return state.version();
  }

  /** The session's line in a list. */
  public SessionSummary summary() {
    return SessionSummary.newBuilder()
        .setCode(state.created().getCode())
        .setTitle(state.plan().getTitle())
        .setPhase(state.phase())
        .setCreatedAtMillis(state.createdAt())
        .setPlayers(state.roster().players())
        .setRoundsScored(
            state.cohorts().stream().mapToInt(cohort -> cohort.roundsScored()).max().orElse(0))
        .build();
  }

  /** Takes a seat, or finds the one that the request's key already has. Returns its token. */
  public String join(JoinRequest request, long now) {
    return Seating.join(recorder(now), request, "");
  }

  /** The lab room that it is open in, within its {@link HostScope}, or empty. */
  public String room() {
    return state.isOver()
        ? ""
        : HostScope.of(state.created().getHostId(), state.plan().getExperiment().getRoom());
  }

  /**
   * The token of a lab computer's seat, or empty if it has none and takes none. The caller has
   * checked the key.
   */
  public String enter(EnterRoomRequest request, long now) {
    String token = Seating.tokenOf(state, request.getKey());
    if (request.getTakeSeat()
        && (request.getBot() || !request.getStrategy().isEmpty())
        && state.roster().withToken(token).filter(seat -> !seat.isBot()).isPresent()) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "A person has the seat of computer " + request.getLabel() + ", so no bot can play it.");
    }
    return request.getTakeSeat()
        ? Seating.join(
            recorder(now),
            JoinRequest.newBuilder()
                .setSubject(true)
                .setBot(request.getBot())
                .setOutsideId(request.getOutsideId())
                .setStrategy(request.getStrategy())
                .setJoinKey(request.getKey())
                .build(),
            request.getLabel())
        : state.roster().withToken(token).isPresent() ? token : "";
  }

  /**
   * Tells it how to know who is connected. Until then, every seat counts as so, and no projector.
   */
  public void setPresence(IntPredicate connected, BooleanSupplier projected) {
    projector = projected;
    present = connected;
  }

  /** The calls of the player who holds this token. */
  public PlayerCalls asPlayer(String token, long now) {
    return new PlayerCalls(
        recorder(now), state.roster().withToken(token).orElseThrow(Refusal::badToken));
  }

  /** The host's calls. The caller has checked the host key. */
  public HostCalls asHost(long now) {
    return new HostCalls(recorder(now));
  }

  /** What watchers may see. */
  public Views views(long now) {
    return new Views(state, now);
  }

  /** The token that lets a projector watch. */
  public String spectatorToken(String hostKey) {
    return Tokens.derive(state.created(), hostKey, "spectate", 0);
  }

  /** When {@link #tick} will next have something to do, if nothing else happens first. */
  public OptionalLong deadline() {
    return Stream.concat(
            state.running().stream().map(cohort -> cohort.clock()),
            state.format().waitingClocks().stream())
        .flatMapToLong(clock -> clock.deadline().stream())
        .min();
  }

  /** Whether time is being counted, towards a deadline or a player's decision time. */
  public boolean isClockRunning() {
    return state.format().isTimed()
        && !state.isPaused()
        && !(state.running().isEmpty() && state.format().waitingClocks().isEmpty());
  }

  /**
   * Whether nothing will happen in it until somebody calls, so that it need not be kept in memory.
   */
  public boolean canRest() {
    return !state.format().isTimed();
  }

  /** Ends each phase whose time is up, and forms the groups that can be formed. */
  public void tick(long now) {
    for (Cohort cohort : state.running()) {
      if (cohort.clock().deadline().orElse(Long.MAX_VALUE) <= now) {
        Progression.endPhase(recorder(now).in(cohort), Closer.CLOSER_DEADLINE);
      }
    }
    state.format().tick(recorder(now));
  }

  /** Gives back the time since the server was last known to be taking calls. */
  public void recover(long lastAlive, long now) {
    if (isClockRunning()) {
      long since = Math.max(lastAlive, state.lastEventAt());
      Stream.concat(Stream.of(state.whole()), state.running().stream())
          .distinct()
          .toList()
          .forEach(
              cohort -> {
                long grace =
                    Math.max(0, GRACE_MILLIS - cohort.clock().left(since).orElse(GRACE_MILLIS));
                recorder(now)
                    .in(cohort)
                    .record(
                        Event.newBuilder()
                            .setInterrupted(
                                Interrupted.newBuilder()
                                    .setSinceMillis(since)
                                    .setGraceMillis(grace)));
              });
    }
  }

  SessionState state() {
    return state;
  }

  private EventRecorder recorder(long now) {
    return new EventRecorder(state, state.whole(), now, context);
  }
}
