package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Limits;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Gives out seats. */
final class Seating {
  private static final int SHORTEST_KEY = 16;
  private static final int LONGEST_KEY = 128;
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

  private Seating() {}

  /** Seats the caller, unless their key has a seat already, and returns their token. */
  static String join(Journal journal, JoinRequest request, String label) {
    State state = journal.state;
    if (request.getJoinKey().length() < SHORTEST_KEY
        || request.getJoinKey().length() > LONGEST_KEY) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "A join key is a random secret of 16 to 128 characters, such as a UUID.");
    }
    String token = tokenOf(state, request.getJoinKey());
    if (state.roster.withToken(token).isPresent()) {
      return token;
    }
    String name = Names.clean("name", request.getName());
    String strategy = Names.clean("strategy", request.getStrategy());
    checkRoom(state, 1);
    Identity identity =
        state.isExperiment() ? subjectsIdentity(state, request, label) : Identity.named(name);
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
            .setTokenHash(Tokens.hash(token))
            .setLabel(label)
            .setRehearsal(identity.isRehearsal()),
        identity,
        "");
    if (state.isExperiment() && new Assignment(journal).isFull()) {
      Payments.settle(
          journal, state.subject(state.roster.all().size()), Outcome.OUTCOME_SESSION_FULL);
    }
    Progression.proceed(journal);
    return token;
  }

  static String tokenOf(State state, String joinKey) {
    return Tokens.derive(state.created, joinKey, "join", 0);
  }

  private static Identity subjectsIdentity(State state, JoinRequest request, String label) {
    if (!request.getSubject()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME, "This session is an experiment. Open its link in a browser.");
    }
    if (state.experiment().getLabelsCount() > 0
        && !state.experiment().getLabelsList().contains(label)) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is for the computers on its roster. Use the link on your computer's card.");
    }
    String name = label.isEmpty() ? "Player " + (state.roster.all().size() + 1) : label;
    String id = request.getOutsideId().strip();
    if (!state.experiment().getOnline()) {
      Identity given = new Identity(name, id, "", "");
      return given.isRehearsal() ? given : Identity.named(name);
    }
    if (!ID.matcher(id).matches()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "Give your participant ID: up to 64 letters, digits, hyphens and underscores.");
    }
    if (state.roster.hasOutsideId(id)) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "This ID already has a seat. Go back to the browser that you began in, or ask the"
              + " researcher for a link.");
    }
    UnaryOperator<String> kept = other -> ID.matcher(other).matches() ? other : "";
    return new Identity(
        name, id, kept.apply(request.getStudyId()), kept.apply(request.getOutsideSessionId()));
  }

  /** Seats a bot in a matching group, in the place of a seat or, for 0, in an empty one. */
  static void seatStandIn(Journal journal, String strategy, int replaces) {
    seat(
        journal,
        Joined.newBuilder()
            .setOccupant(Occupant.OCCUPANT_STAND_IN_BOT)
            .setStrategy(strategy)
            .setReplaces(replaces),
        Identity.named(""),
        "");
  }

  static void seatBot(Journal journal, Occupant occupant, String strategy, String requestId) {
    seat(
        journal,
        Joined.newBuilder().setOccupant(occupant).setStrategy(strategy),
        Identity.named(""),
        requestId);
  }

  /** Refuses if so many more players cannot be seated. */
  static void checkRoom(State state, int more) {
    if (state.isOver()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is over. Ask the host for the code of a new one.");
    }
    // A surplus subject still gets a seat, which records that they were turned away.
    int seats =
        state.plan().getSeats() > 0 && !state.isExperiment()
            ? state.plan().getSeats()
            : Limits.SEATS;
    int free = Math.min(seats - state.roster.players(), Limits.SEATS - state.roster.all().size());
    if (free < more) {
      throw new Refusal(
          Refusal.Reason.FULL,
          free <= 0
              ? "This session is full: all " + seats + " seats are taken. Ask the host to free one."
              : "Only " + free + " of this session's " + seats + " seats are free.");
    }
    if (state.whole.round.number == state.whole.schedule.rounds()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session is in its last round, so there is none left to join.");
    }
  }

  private static void seat(
      Journal journal, Joined.Builder joined, Identity wanted, String requestId) {
    Roster roster = journal.state.roster;
    int seat = roster.all().size() + 1;
    String name = wanted.name();
    if (name.isEmpty()) {
      name =
          joined.getOccupant() == Occupant.OCCUPANT_HUMAN
              ? Names.invent(new Dice(journal.state.created.getSalt(), "name", 0, seat), roster)
              : (joined.getStrategy() + " bot " + seat).strip();
    }
    journal.record(
        Event.newBuilder().setJoined(joined.setSeat(seat)).setRequestId(requestId),
        new Identity(
            Names.unique(name, roster),
            wanted.outsideId(),
            wanted.studyId(),
            wanted.outsideSessionId()));
  }
}
