package io.whereabouts.engine.experiment;

import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.Seating;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import java.util.ArrayList;
import java.util.List;

/** Subjects who play only among themselves, as a cohort with a pace of its own. */
final class MatchingGroup {
  final Cohort cohort;
  final Cell cell;

  /** How many matching groups of its treatment were formed before it. */
  final int replicate;

  /** Whether it has rehearsal seats alone, and so takes no real group's place. */
  final boolean rehearsal;

  /** The subjects that it was formed from. */
  final List<Seat> founders;

  /** Its members by position, stand-ins included. */
  final List<Seat> positions;

  MatchingGroup(Cohort cohort, Cell cell, int replicate, boolean rehearsal) {
    this.cohort = cohort;
    this.cell = cell;
    this.replicate = replicate;
    this.rehearsal = rehearsal;
    founders = List.copyOf(cohort.seats());
    positions = new ArrayList<>(founders);
  }

  /** The subjects who are still in it. */
  List<Seat> subjects() {
    return positions.stream().filter(Seat::isPlayer).toList();
  }

  /** Seats a bot in the place of a seat or, for 0, in an empty one. */
  void seatStandIn(EventRecorder recorder, String strategy, int replaces) {
    Seating.seatBot(
        recorder.in(cohort),
        Joined.newBuilder()
            .setOccupant(Occupant.OCCUPANT_STAND_IN_BOT)
            .setStrategy(strategy)
            .setReplaces(replaces),
        "");
  }

  void addStandIn(Seat standIn) {
    if (standIn.replaces() == 0) {
      positions.add(standIn);
    } else {
      positions.replaceAll(seat -> seat.number() == standIn.replaces() ? standIn : seat);
    }
  }
}
