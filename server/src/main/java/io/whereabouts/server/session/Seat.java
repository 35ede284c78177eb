package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A player's place in a session, and their running totals. */
final class Seat {
  final int number;
  final Occupant occupant;
  final String strategy;
  final boolean rehearsal;
  private final String label;
  Identity identity;
  boolean erased;
  Cohort cohort;
  @Nullable Subject subject;

  /** The rounds that the player was scored in, rising. */
  final List<Integer> rounds = new ArrayList<>();

  /** In billionths, leaving out practice. */
  long points;

  int timeouts;
  int missedInARow;

  /** From 1; 0 for a seat that has no rank. */
  int rank;

  boolean removed;

  Seat(Joined joined, @Nullable Identity identity, Cohort cohort) {
    number = joined.getSeat();
    occupant = joined.getOccupant();
    strategy = joined.getStrategy();
    label = joined.getLabel();
    this.identity = identity == null ? Identity.named("") : identity;
    rehearsal = joined.getRehearsal() || this.identity.isRehearsal();
    this.cohort = cohort;
  }

  /** What screens call the player, also once their name is erased. */
  String name() {
    return !identity.name().isEmpty()
        ? identity.name()
        : label.isEmpty() ? "Player " + number : label;
  }

  void erase() {
    identity = Identity.named("");
    erased = true;
  }

  boolean isBot() {
    return occupant != Occupant.OCCUPANT_HUMAN;
  }

  boolean isFiller() {
    return occupant == Occupant.OCCUPANT_FILLER_BOT;
  }

  boolean isPlayedByServer() {
    return isBot() && occupant != Occupant.OCCUPANT_REMOTE_BOT;
  }

  /** Whether the seat is dealt into every round, and counts towards a full session. */
  boolean isPlayer() {
    return !removed && !isFiller() && occupant != Occupant.OCCUPANT_STAND_IN_BOT;
  }
}
