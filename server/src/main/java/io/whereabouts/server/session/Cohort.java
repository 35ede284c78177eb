package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Readied;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.plan.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Players who go through their rounds in step. Number 0 is the whole of an ordinary session. In an
 * experiment it plays no round, and each matching group is a cohort with a pace of its own.
 */
final class Cohort {
  final int number;
  final Schedule schedule;
  final int treatment;

  /** How many matching groups of its treatment were formed before it. */
  final int replicate;

  /** A matching group's members by position, stand-ins included. */
  final List<Seat> positions = new ArrayList<>();

  final List<Seat> fillers = new ArrayList<>();

  /** Whether it is a matching group of rehearsal seats alone, which takes no real group's place. */
  boolean rehearsal;

  final PhaseClock clock = new PhaseClock();
  final List<ScoredRound> scored = new ArrayList<>();
  Phase phase = Phase.PHASE_LOBBY;

  /** In the lobby it is round 0, with nobody in it. */
  Round round;

  private final Roster roster;

  Cohort(int number, Schedule schedule, int treatment, int replicate, Roster roster) {
    this.number = number;
    this.schedule = schedule;
    this.treatment = treatment;
    this.replicate = replicate;
    this.roster = roster;
    round = new Round(RoundOpened.getDefaultInstance(), roster);
  }

  /** The rules of the current round. */
  Rulebook book() {
    return schedule.of(round.number);
  }

  boolean isRunning() {
    return phase == Phase.PHASE_REPORT || phase == Phase.PHASE_REVEAL;
  }

  /** The subjects who are still in a matching group. */
  List<Seat> subjects() {
    return positions.stream().filter(Seat::isPlayer).toList();
  }

  void admit(Seat seat, int replaces) {
    seat.cohort = this;
    if (seat.isFiller()) {
      fillers.add(seat);
    } else if (replaces > 0) {
      positions.set(positions.indexOf(roster.get(replaces)), seat);
    } else if (number > 0) {
      positions.add(seat);
    }
  }

  void open(RoundOpened opened, long at) {
    expect(round.number == 0 ? Phase.PHASE_LOBBY : Phase.PHASE_REVEAL, opened.getRound() - 1);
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

  void close(RoundClosed closed, long at) {
    expect(Phase.PHASE_REPORT, closed.getRound());
    if (!scored.isEmpty()) {
      scored.get(scored.size() - 1).retire();
    }
    scored.add(
        new ScoredRound(closed, book(), roster.all().size(), seat -> roster.get(seat).isBot()));
    round.beginReveal(roster);
    phase = Phase.PHASE_REVEAL;
    Block block = book().block();
    clock.restart(
        at,
        block.hasRevealMillis() ? OptionalLong.of(block.getRevealMillis()) : OptionalLong.empty());
  }

  void ready(Readied readied) {
    expect(Phase.PHASE_REVEAL, readied.getRound());
    round.ready(readied.getSeat());
  }

  void finish(long at) {
    phase = Phase.PHASE_FINISHED;
    clock.setPaused(false, at);
    clock.restart(at, OptionalLong.empty());
  }

  private void expect(Phase expected, int roundNumber) {
    if (phase != expected || round.number != roundNumber) {
      throw new IllegalStateException("An event is out of turn.");
    }
  }
}
