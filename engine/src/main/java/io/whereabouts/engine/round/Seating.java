package io.whereabouts.engine.round;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.seat.Names;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.Removed;
import io.whereabouts.proto.log.v1.Renamed;
import io.whereabouts.proto.log.v1.TokenAdded;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.rules.deal.Dice;

/** Gives out seats, and takes them back. */
public final class Seating {
  private static final int SHORTEST_KEY = 16;
  private static final int LONGEST_KEY = 128;

  private Seating() {}

  /** Seats the caller, unless their key has a seat already, and returns their token. */
  public static String join(EventRecorder recorder, JoinRequest request, String label) {
    SessionState state = recorder.state();
    if (request.getJoinKey().length() < SHORTEST_KEY
        || request.getJoinKey().length() > LONGEST_KEY) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "A join key is a random secret of 16 to 128 characters, such as a UUID.");
    }
    String token = tokenOf(state, request.getJoinKey());
    if (state.roster().withToken(token).isPresent()) {
      return token;
    }
    if (!request.getResumeCode().isBlank()) {
      recorder.record(
          Event.newBuilder()
              .setTokenAdded(
                  TokenAdded.newBuilder()
                      .setSeat(Students.resumed(state, request).number())
                      .setTokenHash(Tokens.hash(token))));
      return token;
    }
    String name = Names.clean("name", request.getName());
    String strategy = Names.clean("strategy", request.getStrategy());
    checkRoom(state, 1);
    Identity identity = state.format().admit(request, name, label);
    if (state.isLocked()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "The host has closed this session to new players. Ask them to open it.");
    }
    // Only a program has a strategy, so one that forgets the flag is still not taken for a person.
    Occupant occupant =
        request.getBot() || !strategy.isEmpty()
            ? Occupant.OCCUPANT_REMOTE_BOT
            : Occupant.OCCUPANT_HUMAN;
    state.format().beforeSeating(identity, occupant != Occupant.OCCUPANT_HUMAN);
    Seat seat =
        seat(
            recorder,
            Joined.newBuilder()
                .setOccupant(occupant)
                .setStrategy(strategy)
                .setTokenHash(Tokens.hash(token))
                .setLabel(label)
                .setRehearsal(identity.isRehearsal()),
            identity,
            "");
    state.format().afterJoining(recorder, seat);
    return token;
  }

  public static String tokenOf(SessionState state, String joinKey) {
    return Tokens.derive(state.created(), joinKey, "join", 0);
  }

  /** Seats a bot that the server plays, in the recorder's cohort. */
  public static Seat seatBot(EventRecorder recorder, Joined.Builder bot, String requestId) {
    return seat(recorder, bot, Identity.named(""), requestId);
  }

  /** Takes a player out of later rounds. */
  public static void remove(EventRecorder recorder, Seat seat) {
    recorder
        .in(recorder.state().cohortOf(seat))
        .record(Event.newBuilder().setRemoved(Removed.newBuilder().setSeat(seat.number())));
  }

  /** Gives a player this name or, for an empty one, a generated name. */
  public static void rename(EventRecorder recorder, Seat seat, String name) {
    SessionState state = recorder.state();
    String wanted =
        name.isEmpty()
            ? Names.invent(
                new Dice(state.created().getSalt(), "name", (int) state.version(), seat.number()),
                state.roster())
            : name;
    if (!wanted.equals(seat.name())) {
      recorder.record(
          Event.newBuilder().setRenamed(Renamed.newBuilder().setSeat(seat.number())),
          seat.identity()
              .withName(
                  Names.isAlike(wanted, seat.name())
                      ? wanted
                      : Names.unique(wanted, state.roster())));
    }
  }

  /** Refuses if so many more players cannot be seated. */
  public static void checkRoom(SessionState state, int more) {
    if (state.isOver()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is over. Ask the host for the code of a new one.");
    }
    int seats = state.format().capacity();
    int free =
        Math.min(seats - state.roster().players(), Limits.SEATS - state.roster().all().size());
    if (free < more) {
      throw new Refusal(
          Refusal.Reason.FULL,
          free <= 0
              ? "This session is full: all " + seats + " seats are taken. Ask the host to free one."
              : "Only " + free + " of this session's " + seats + " seats are free.");
    }
    int limit = state.created().getPlayerLimit();
    if (limit > 0 && state.roster().players() + more > limit) {
      throw new Refusal(
          Refusal.Reason.FULL,
          "This session is full: its host may have up to " + limit + " players in a session.");
    }
    if (state.whole().round().number() == state.whole().schedule().rounds()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is in its last round, so there is none left to join.");
    }
  }

  /** A program can call its strategy anything, so that is held to the rules for a chosen name. */
  private static String shownStrategy(SessionState state, String strategy) {
    if (Strategies.builtIn()
        .find(strategy)
        .filter(own -> own.name().equals(strategy))
        .isPresent()) {
      return strategy;
    }
    return state.plan().getGeneratedNames() ? "" : Names.unlessRude(strategy);
  }

  private static Seat seat(
      EventRecorder recorder, Joined.Builder joined, Identity wanted, String requestId) {
    Roster roster = recorder.state().roster();
    int seat = roster.all().size() + 1;
    String name = wanted.name();
    if (name.isEmpty()) {
      name =
          joined.getOccupant() == Occupant.OCCUPANT_HUMAN
              ? Names.invent(
                  new Dice(recorder.state().created().getSalt(), "name", 0, seat), roster)
              : (shownStrategy(recorder.state(), joined.getStrategy()) + " bot " + seat).strip();
    }
    recorder.record(
        Event.newBuilder().setJoined(joined.setSeat(seat)).setRequestId(requestId),
        wanted.withName(Names.unique(name, roster)));
    return roster.get(seat);
  }
}
