package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Limits;

/** Gives out seats. */
final class Seating {
  private static final int SHORTEST_KEY = 16;
  private static final int LONGEST_KEY = 128;

  private Seating() {}

  /** Seats the caller, unless their key has a seat already, and returns their token. */
  static String join(Journal journal, JoinRequest request) {
    State state = journal.state;
    if (request.getJoinKey().length() < SHORTEST_KEY
        || request.getJoinKey().length() > LONGEST_KEY) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "A join key is a random secret of 16 to 128 characters, such as a UUID.");
    }
    String token = Tokens.derive(state.created, request.getJoinKey(), "join", 0);
    if (state.roster.withToken(token).isPresent()) {
      return token;
    }
    String name = Names.clean("name", request.getName());
    String strategy = Names.clean("strategy", request.getStrategy());
    checkRoom(state, 1);
    if (state.locked) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "The host has closed this session to new players. Ask them to open it.");
    }
    // Only a program has a strategy, so one that forgets the flag is still not taken for a person.
    Occupant occupant =
        request.getBot() || !strategy.isEmpty()
            ? Occupant.OCCUPANT_REMOTE_BOT
            : Occupant.OCCUPANT_HUMAN;
    seat(
        journal,
        Joined.newBuilder()
            .setOccupant(occupant)
            .setStrategy(strategy)
            .setTokenHash(Tokens.hash(token)),
        name,
        "");
    Progression.proceed(journal);
    return token;
  }

  static void seatBot(Journal journal, Occupant occupant, String strategy, String requestId) {
    seat(journal, Joined.newBuilder().setOccupant(occupant).setStrategy(strategy), "", requestId);
  }

  /** Refuses if so many more players cannot be seated. */
  static void checkRoom(State state, int more) {
    if (state.phase == Phase.PHASE_FINISHED) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is over. Ask the host for the code of a new one.");
    }
    int seats = state.plan().getSeats() > 0 ? state.plan().getSeats() : Limits.SEATS;
    int free = Math.min(seats - state.roster.players(), Limits.SEATS - state.roster.all().size());
    if (free < more) {
      throw new Refusal(
          Refusal.Reason.FULL,
          free <= 0
              ? "This session is full: all " + seats + " seats are taken. Ask the host to free one."
              : "Only " + free + " of this session's " + seats + " seats are free.");
    }
    if (state.round.number == state.schedule.rounds()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is in its last round, so there is none left to join.");
    }
  }

  private static void seat(
      Journal journal, Joined.Builder joined, String wanted, String requestId) {
    Roster roster = journal.state.roster;
    int seat = roster.all().size() + 1;
    String name = wanted;
    if (name.isEmpty()) {
      name =
          joined.getOccupant() == Occupant.OCCUPANT_HUMAN
              ? Names.invent(new Dice(journal.state.created.getSalt(), "name", 0, seat), roster)
              : (joined.getStrategy() + " bot " + seat).strip();
    }
    journal.record(
        Event.newBuilder().setJoined(joined.setSeat(seat)).setRequestId(requestId),
        Names.unique(name, roster));
  }
}
