package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.plan.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** All that follows from the events so far. Only {@link #apply} changes it. */
final class State {
  final Created created;
  final long createdAt;
  final Mechanisms mechanisms;
  final Schedule schedule;
  final Roster roster = new Roster();
  final PhaseClock clock = new PhaseClock();
  final List<ScoredRound> scored = new ArrayList<>();
  final Debrief debrief = new Debrief();
  final Set<String> requestIds = new HashSet<>();

  Phase phase = Phase.PHASE_LOBBY;

  /** In the lobby it is round 0, with nobody in it. */
  Round round = new Round(RoundOpened.getDefaultInstance(), roster);

  boolean locked;

  /** The number of events. */
  long version = 1;

  long lastEventAt;

  State(Event first, Mechanisms mechanisms) {
    if (!first.hasCreated()) {
      throw new IllegalStateException("The log does not begin with the session's creation.");
    }
    created = first.getCreated();
    createdAt = first.getAtMillis();
    lastEventAt = createdAt;
    this.mechanisms = mechanisms;
    schedule = new Schedule(created.getPlan(), mechanisms);
  }

  Plan plan() {
    return created.getPlan();
  }

  /** The rules of the current round. */
  Rulebook book() {
    return schedule.of(round.number);
  }

  boolean isRunning() {
    return phase == Phase.PHASE_REPORT || phase == Phase.PHASE_REVEAL;
  }

  /** Throws {@link IllegalStateException} for an event that cannot follow the ones before it. */
  void apply(Entry entry) {
    Event event = entry.event();
    long at = event.getAtMillis();
    switch (event.getKindCase()) {
      case JOINED -> roster.add(event.getJoined(), entry.name());
      case TOKEN_ADDED ->
          roster.addToken(event.getTokenAdded().getSeat(), event.getTokenAdded().getTokenHash());
      case REMOVED -> {
        roster.remove(event.getRemoved().getSeat());
        round.stopWaitingFor(event.getRemoved().getSeat());
      }
      case LOCK_CHANGED -> locked = event.getLockChanged().getLocked();
      case ROUND_OPENED -> open(event.getRoundOpened(), at);
      case REPORTED -> {
        expect(Phase.PHASE_REPORT, event.getReported().getRound());
        round.report(
            event.getReported().getSeat(), event.getReported().getReport(), clock.spent(at));
      }
      case ROUND_CLOSED -> close(event.getRoundClosed(), at);
      case READIED -> {
        expect(Phase.PHASE_REVEAL, event.getReadied().getRound());
        round.ready(event.getReadied().getSeat());
      }
      case PAUSE_CHANGED -> clock.setPaused(event.getPauseChanged().getPaused(), at);
      case EXTENDED -> clock.extend(event.getExtended().getMillis());
      case INTERRUPTED -> {
        clock.skip(event.getInterrupted().getSinceMillis(), at);
        clock.extend(event.getInterrupted().getGraceMillis());
      }
      case FINISHED -> {
        phase = Phase.PHASE_FINISHED;
        clock.setPaused(false, at);
        clock.restart(at, OptionalLong.empty());
      }
      case CREATED, KIND_NOT_SET ->
          throw new IllegalStateException(
              "Event " + (version + 1) + " is of a kind that this release cannot place.");
    }
    if (!event.getRequestId().isEmpty()) {
      requestIds.add(event.getRequestId());
    }
    lastEventAt = at;
    version++;
  }

  private void open(RoundOpened opened, long at) {
    expect(round.number == 0 ? Phase.PHASE_LOBBY : Phase.PHASE_REVEAL, opened.getRound() - 1);
    round = new Round(opened, roster);
    phase = Phase.PHASE_REPORT;
    Block block = book().block();
    clock.restart(
        at,
        block.hasRoundMillis() ? OptionalLong.of(block.getRoundMillis()) : OptionalLong.empty());
  }

  private void close(RoundClosed closed, long at) {
    expect(Phase.PHASE_REPORT, closed.getRound());
    scored.add(new ScoredRound(closed, book(), roster));
    roster.credit(closed);
    debrief.add(closed, book(), roster);
    round.beginReveal(roster);
    phase = Phase.PHASE_REVEAL;
    Block block = book().block();
    clock.restart(
        at,
        block.hasRevealMillis() ? OptionalLong.of(block.getRevealMillis()) : OptionalLong.empty());
  }

  private void expect(Phase expected, int number) {
    if (phase != expected || round.number != number) {
      throw new IllegalStateException("Event " + (version + 1) + " is out of turn.");
    }
  }
}
