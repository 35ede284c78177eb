package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import java.util.ArrayList;
import java.util.List;

/** A player's place in a session, and their running totals. */
final class Seat {
  final int number;
  final Occupant occupant;
  final String strategy;
  final String name;

  /** The rounds that the player was scored in, rising. */
  final List<Integer> rounds = new ArrayList<>();

  /** In billionths. */
  long points;

  int timeouts;

  /** From 1; 0 for a seat that has no rank. */
  int rank;

  boolean removed;

  Seat(Joined joined, String name) {
    number = joined.getSeat();
    occupant = joined.getOccupant();
    strategy = joined.getStrategy();
    this.name = name;
  }

  boolean isBot() {
    return occupant != Occupant.OCCUPANT_HUMAN;
  }

  boolean isFiller() {
    return occupant == Occupant.OCCUPANT_FILLER_BOT;
  }

  boolean isPlayedByServer() {
    return isFiller() || occupant == Occupant.OCCUPANT_SEATED_BOT;
  }

  /** Whether the seat is dealt into every round, and counts towards a full session. */
  boolean isPlayer() {
    return !removed && !isFiller();
  }
}
