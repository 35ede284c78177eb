package io.whereabouts.engine.round;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Drafted;
import io.whereabouts.proto.log.v1.Readied;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.proto.v1.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** Players who go through a schedule's rounds in step. */
public final class Cohort {
  private final int number;
  private final Schedule schedule;
  private final Roster roster;
  private final List<Seat> seats = new ArrayList<>();
  private final PhaseClock clock = new PhaseClock();
  private final List<ScoredRound> scored = new ArrayList<>();
  private int forgotten;
  private Phase phase = Phase.PHASE_LOBBY;
  private Round round;

  Cohort(int number, Schedule schedule, Roster roster) {
    this.number = number;
    this.schedule = schedule;
    this.roster = roster;
    round = new Round(RoundOpened.getDefaultInstance(), roster);
  }

  /**
   * 0 for the whole session, and from 1 in order of forming. The log calls it the matching group.
   */
  public int number() {
    return number;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Every seat that has been in it. */
  public List<Seat> seats() {
    return Collections.unmodifiableList(seats);
  }

  public PhaseClock clock() {
    return clock;
  }

  public Phase phase() {
    return phase;
  }

  /** In the lobby it is round 0, with nobody in it. */
  public Round round() {
    return round;
  }

  /** The rules of the current round, or of the one that is being explained. */
  public BlockRules book() {
    return schedule.of(round.number() + (phase == Phase.PHASE_EXPLAIN ? 1 : 0));
  }

  /** Whether it has begun and not finished. */
  public boolean isRunning() {
    return isInRound() || phase == Phase.PHASE_EXPLAIN;
  }

  public boolean isInRound() {
    return phase == Phase.PHASE_REPORT || phase == Phase.PHASE_REVEAL;
  }

  public int roundsScored() {
    return forgotten + scored.size();
  }

  /** A scored round, from 1. */
  public ScoredRound scored(int roundNumber) {
    return scored.get(roundNumber - 1 - forgotten);
  }

  /** Frees the rounds scored so far, for a reader of the log who will not ask for them. */
  public void forgetScoredRounds() {
    forgotten += scored.size();
    scored.clear();
  }

  void add(Seat seat) {
    seats.add(seat);
  }

  void open(RoundOpened opened, long at) {
    expect(
        round.number() == 0
            ? Phase.PHASE_LOBBY
            : phase == Phase.PHASE_EXPLAIN ? phase : Phase.PHASE_REVEAL,
        opened.getRound() - 1);
    round = new Round(opened, roster);
    phase = Phase.PHASE_REPORT;
    Block block = book().block();
    clock.restart(
        at,
        block.hasRoundMillis() ? OptionalLong.of(block.getRoundMillis()) : OptionalLong.empty());
  }

  void report(Reported reported, long at) {
    expect(Phase.PHASE_REPORT, reported.getRound());
    round.report(reported, clock.spent(at));
  }

  void close(RoundClosed closed, long at, RoundShelf shelf) {
    expect(Phase.PHASE_REPORT, closed.getRound());
    if (!scored.isEmpty()) {
      scored.get(scored.size() - 1).retire(shelf);
    }
    scored.add(new ScoredRound(closed, book(), seat -> roster.get(seat).isBot()));
    Block block = book().block();
    roster.credit(closed, block);
    round.beginReveal(roster);
    phase = Phase.PHASE_REVEAL;
    clock.restart(
        at,
        block.hasRevealMillis() ? OptionalLong.of(block.getRevealMillis()) : OptionalLong.empty());
  }

  void ready(Readied readied) {
    expect(Phase.PHASE_REVEAL, readied.getRound());
    round.ready(readied.getSeat());
  }

  void draft(Drafted drafted) {
    expect(Phase.PHASE_REPORT, drafted.getRound());
    round.draft(drafted);
  }

  void explain(long at) {
    expect(Phase.PHASE_REVEAL, round.number());
    phase = Phase.PHASE_EXPLAIN;
    clock.restart(at, OptionalLong.empty());
  }

  void waitAgainFor(int seat) {
    Round.Part part = round.partOf(seat);
    if (part != null
        && !roster.get(seat).isPlayedByServer()
        && (phase == Phase.PHASE_REPORT ? part.report() == null : !part.isReady())) {
      round.waitFor(seat);
    }
  }

  void finish(long at) {
    phase = Phase.PHASE_FINISHED;
    clock.setPaused(false, at);
    clock.restart(at, OptionalLong.empty());
  }

  private void expect(Phase expected, int roundNumber) {
    if (phase != expected || round.number() != roundNumber) {
      throw new IllegalStateException("An event is out of turn.");
    }
  }
}
