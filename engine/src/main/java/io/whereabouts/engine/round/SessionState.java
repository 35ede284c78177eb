package io.whereabouts.engine.round;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from the events so far. Only {@link #apply} changes it, in play, on a restart,
 * in an export and in a verification alike.
 */
public final class SessionState {
  private final Created created;
  private final long createdAt;
  private final Mechanisms mechanisms;
  private final Roster roster = new Roster();
  private final Set<String> requestIds = new HashSet<>();
  private final List<Cohort> cohorts = new ArrayList<>();
  private final SessionFormat format;
  private RoundShelf shelf = RoundShelf.HEAP;
  private boolean locked;
  private long version = 1;
  private long lastEventAt;

  /** The state after a log's first event. */
  public SessionState(
      Event first, Mechanisms mechanisms, Function<SessionState, SessionFormat> formats) {
    if (!first.hasCreated()) {
      throw new IllegalStateException("The log does not begin with the session's creation.");
    }
    created = first.getCreated();
    createdAt = first.getAtMillis();
    lastEventAt = createdAt;
    this.mechanisms = mechanisms;
    cohorts.add(new Cohort(0, new Schedule(created.getPlan(), mechanisms), roster));
    format = formats.apply(this);
  }

  /** From now on, each round goes there once the next has been scored. */
  public void shelveRoundsOn(RoundShelf shelf) {
    this.shelf = shelf;
  }

  /** Throws {@link IllegalStateException} for an event that cannot follow the ones before it. */
  public void apply(Entry entry) {
    Event event = entry.event();
    Runnable common = changeFor(entry);
    if (common != null) {
      common.run();
    }
    if (!format.apply(event) && common == null) {
      throw new IllegalStateException(
          "Event " + (version + 1) + " is of a kind that this release cannot place.");
    }
    if (!event.getRequestId().isEmpty()) {
      requestIds.add(event.getRequestId());
    }
    lastEventAt = event.getAtMillis();
    version++;
  }

  /**
   * What an event does in every kind of session, or null if it is for a format alone. The switch
   * has no default, so that a new kind of event does not compile until it is placed here.
   */
  private @Nullable Runnable changeFor(Entry entry) {
    Event event = entry.event();
    long at = event.getAtMillis();
    return switch (event.getKindCase()) {
      case JOINED ->
          () ->
              cohortOf(event)
                  .add(roster.add(event.getJoined(), entry.identity(), event.getMatchingGroup()));
      case TOKEN_ADDED ->
          () ->
              roster.addToken(
                  event.getTokenAdded().getSeat(), event.getTokenAdded().getTokenHash());
      case REMOVED ->
          () -> {
            roster.remove(event.getRemoved().getSeat());
            cohortOf(event).round().stopWaitingFor(event.getRemoved().getSeat());
          };
      case ERASED -> () -> roster.erase(event.getErased().getSeat());
      case READMITTED ->
          () -> {
            roster.readmit(event.getReadmitted().getSeat());
            cohortOf(event).waitAgainFor(event.getReadmitted().getSeat());
          };
      // A stored log gives the newest name with the joining, and none here.
      case RENAMED ->
          () ->
              Optional.ofNullable(entry.identity())
                  .ifPresent(identity -> roster.rename(event.getRenamed().getSeat(), identity));
      case DRAFTED -> () -> cohortOf(event).draft(event.getDrafted());
      case EXPLANATION_BEGAN -> () -> cohortOf(event).explain(at);
      case LOCK_CHANGED -> () -> locked = event.getLockChanged().getLocked();
      case ROUND_OPENED -> () -> cohortOf(event).open(event.getRoundOpened(), at);
      case REPORTED -> () -> cohortOf(event).report(event.getReported(), at);
      case ROUND_CLOSED -> () -> cohortOf(event).close(event.getRoundClosed(), at, shelf);
      case READIED -> () -> cohortOf(event).ready(event.getReadied());
      case PAUSE_CHANGED ->
          () ->
              Stream.concat(Stream.of(whole()), running().stream())
                  .forEach(
                      cohort -> cohort.clock().setPaused(event.getPauseChanged().getPaused(), at));
      case EXTENDED -> () -> cohortOf(event).clock().extend(event.getExtended().getMillis());
      case INTERRUPTED ->
          () -> {
            cohortOf(event).clock().skip(event.getInterrupted().getSinceMillis(), at);
            cohortOf(event).clock().extend(event.getInterrupted().getGraceMillis());
          };
      case GROUP_FINISHED -> () -> cohortOf(event).finish(at);
      case FINISHED -> () -> cohorts.forEach(cohort -> cohort.finish(at));
      case CONSENTED,
          INSTRUCTIONS_READ,
          QUIZ_TRIED,
          GROUP_FORMED,
          PRICE_LIST_CLOSED,
          SURVEYED,
          SETTLED,
          HOMEWORK_EXTENDED,
          CREATED,
          KIND_NOT_SET ->
          null;
    };
  }

  /** Moves seats to a new cohort. A format calls it only from its own {@code apply}. */
  public Cohort addCohort(Schedule schedule, List<Integer> seats, long at) {
    Cohort cohort = new Cohort(cohorts.size(), schedule, roster);
    cohort.clock().setPaused(isPaused(), at);
    cohorts.add(cohort);
    for (int seat : seats) {
      roster.move(seat, cohort.number());
      cohort.add(roster.get(seat));
    }
    return cohort;
  }

  public Created created() {
    return created;
  }

  public long createdAt() {
    return createdAt;
  }

  public Plan plan() {
    return created.getPlan();
  }

  public Mechanisms mechanisms() {
    return mechanisms;
  }

  public SessionFormat format() {
    return format;
  }

  public Roster roster() {
    return roster;
  }

  /** The number of events. */
  public long version() {
    return version;
  }

  public long lastEventAt() {
    return lastEventAt;
  }

  /** Whether a host's call of this ID has had its effect. */
  public boolean hasHandled(String requestId) {
    return requestIds.contains(requestId);
  }

  /**
   * Cohort 0, which everybody joins. Its phase and clock say whether the session is over or paused.
   */
  public Cohort whole() {
    return cohorts.get(0);
  }

  /** By number. */
  public List<Cohort> cohorts() {
    return Collections.unmodifiableList(cohorts);
  }

  public Cohort cohortOf(Seat seat) {
    return cohorts.get(seat.cohort());
  }

  private Cohort cohortOf(Event event) {
    return cohorts.get(event.getMatchingGroup());
  }

  /** The cohorts that are in a round. */
  public List<Cohort> running() {
    return cohorts.stream().filter(Cohort::isRunning).toList();
  }

  /** The session's phase, as lists show it. */
  public Phase phase() {
    return cohorts.size() > 1 && !isOver() ? Phase.PHASE_REPORT : whole().phase();
  }

  public boolean isOver() {
    return whole().phase() == Phase.PHASE_FINISHED;
  }

  public boolean isPaused() {
    return whole().clock().isPaused();
  }

  public boolean isLocked() {
    return locked;
  }
}
