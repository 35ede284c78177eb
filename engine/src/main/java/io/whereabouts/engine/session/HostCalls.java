package io.whereabouts.engine.session;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.experiment.RoomLinks;
import io.whereabouts.engine.homework.HomeworkFormat;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.ScoredRound;
import io.whereabouts.engine.round.Seating;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Names;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Erased;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Extended;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.LockChanged;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.PauseChanged;
import io.whereabouts.proto.log.v1.Readmitted;
import io.whereabouts.proto.log.v1.TokenAdded;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RoomLink;
import java.time.Duration;
import java.util.List;

/** What the host can do, at one moment. Each call is safe to repeat. */
public final class HostCalls {
  /** A view gives milliseconds in 32 bits. */
  private static final long LONGEST_PHASE_MILLIS = Duration.ofDays(20).toMillis();

  private final EventRecorder recorder;
  private final SessionState state;

  HostCalls(EventRecorder recorder) {
    this.recorder = recorder;
    state = recorder.state();
  }

  /** Deals the first round, unless it has been dealt. */
  public void start() {
    if (state.whole().round().number() > 0 || state.cohorts().size() > 1) {
      return;
    }
    checkNotOver();
    state.format().start(recorder);
  }

  /** Stops the clocks, or lets them run again. */
  public void setPaused(boolean paused) {
    if (paused != state.isPaused()) {
      checkRunning();
      recorder.record(
          Event.newBuilder().setPauseChanged(PauseChanged.newBuilder().setPaused(paused)));
      state.running().forEach(cohort -> Progression.proceed(recorder.in(cohort)));
    }
  }

  /** Adds time to the phase, in every matching group that is playing. */
  public void extend(int seconds, String requestId) {
    if (state.hasHandled(requestId)) {
      return;
    }
    if (seconds < 1 || seconds > Limits.SECONDS) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "A phase can be extended by 1 to "
              + Limits.SECONDS
              + " seconds, not by "
              + seconds
              + ".");
    }
    checkRunning();
    List<Cohort> timed =
        state.running().stream().filter(cohort -> cohort.clock().allowed().isPresent()).toList();
    if (timed.isEmpty()) {
      throw new Refusal(Reason.WRONG_TIME, "This phase has no time limit to extend.");
    }
    if (timed.stream()
        .anyMatch(cohort -> cohort.clock().allowed().orElse(0) > LONGEST_PHASE_MILLIS)) {
      throw new Refusal(
          Reason.FULL, "This phase already lasts over 20 days. Pause the session instead.");
    }
    timed.forEach(
        cohort ->
            recorder
                .in(cohort)
                .record(
                    Event.newBuilder()
                        .setRequestId(requestId)
                        .setExtended(Extended.newBuilder().setMillis(seconds * 1000L))));
  }

  /** Ends the phase that the host saw, if it is still the current one. */
  public void advance(int matchingGroup, int round, Phase phase) {
    if (phase == Phase.PHASE_UNSPECIFIED || phase == Phase.UNRECOGNIZED) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "Say which round and phase to end, as the session's progress gives them.");
    }
    if (phase == Phase.PHASE_LOBBY) {
      if (state.phase() == phase) {
        start();
      }
      return;
    }
    Cohort cohort = cohort(matchingGroup);
    if (round == cohort.round().number() && phase == cohort.phase() && cohort.isRunning()) {
      Progression.endPhase(recorder.in(cohort), Closer.CLOSER_HOST);
    }
  }

  /** Finishes the session. An open round is scored first if any report in it was acknowledged. */
  public void end() {
    if (!state.isOver()) {
      Progression.endSession(recorder);
    }
  }

  /** Takes a player out of later rounds. */
  public void remove(int number) {
    Seat seat = seat(number);
    if (!seat.isRemoved()) {
      checkNotOver();
      if (!state.format().canRemove(seat)) {
        throw new Refusal(
            Reason.WRONG_TIME, "Only a subject whose payment is not yet fixed can be removed.");
      }
      Seating.remove(recorder, seat);
      state.format().afterRemoval(recorder, seat);
      // Where no time counts, nobody is kept waiting, and the round stays open in case they are let
      // back in.
      if (state.format().isTimed()) {
        Progression.proceed(recorder.in(state.cohortOf(seat)));
      }
    }
  }

  /** Lets a removed player back in. */
  public void readmit(int number) {
    Seat seat = seat(number);
    state.format().checkSeatsMayChange();
    if (seat.isRemoved()) {
      checkNotOver();
      if (seat.isErased() || state.roster().players() >= state.format().capacity()) {
        throw new Refusal(
            Reason.WRONG_TIME,
            seat.isErased()
                ? "This player was erased. They can join again as a new one."
                : "Their seat has been taken since. Free one first.");
      }
      recorder
          .in(state.cohortOf(seat))
          .record(Event.newBuilder().setReadmitted(Readmitted.newBuilder().setSeat(number)));
      if (seat.cohort() == 0) {
        state.format().afterJoining(recorder, seat);
      }
    }
  }

  /** Gives a player another name or, for an empty one, a generated name. */
  public void rename(int number, String name) {
    Seat seat = seat(number);
    state.format().checkSeatsMayChange();
    if (seat.identity().name().isEmpty()) {
      throw new Refusal(
          Reason.WRONG_TIME, "This player's name was erased, so it cannot be changed.");
    }
    Seating.rename(recorder, seat, Names.clean("name", name));
  }

  /** Moves the closing time of homework, for a seat or for 0 everybody. */
  public void extendHomework(int number, String until) {
    checkNotOver();
    HomeworkFormat.extend(recorder, number == 0 ? 0 : seat(number).number(), until);
  }

  /** Erases who a player is and what they wrote, after taking them out of play. */
  public void erase(int number) {
    Seat seat = seat(number);
    if (seat.isPlayedByServer()) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "The server plays seat " + number + " itself, so there is nobody to erase.");
    }
    if (!seat.isErased()) {
      if (!state.isOver() && state.format().canRemove(seat)) {
        remove(number);
      }
      recorder.record(
          Event.newBuilder()
              .setErased(
                  Erased.newBuilder()
                      .setSeat(number)
                      .setSurveySequence(state.format().surveySequence(seat))));
    }
  }

  /** The permanent link of each computer in the session's room. */
  public List<RoomLink> roomLinks(String secret) {
    return RoomLinks.of(state.plan().getExperiment(), state.created().getHostId(), secret);
  }

  /** Seats bots that the server plays, one for each strategy named. */
  public void addBots(List<String> strategies, String requestId) {
    if (strategies.isEmpty() || state.hasHandled(requestId)) {
      return;
    }
    state.format().checkTakesBots();
    Seating.checkRoom(state, strategies.size());
    if (state.roster().all().stream().filter(Seat::isPlayedByServer).count() + strategies.size()
        > Limits.SEATED_BOTS) {
      throw new Refusal(
          Reason.FULL, "The server plays up to " + Limits.SEATED_BOTS + " bots in a session.");
    }
    strategies.forEach(
        strategy ->
            Seating.seatBot(
                recorder,
                Joined.newBuilder().setOccupant(Occupant.OCCUPANT_SEATED_BOT).setStrategy(strategy),
                requestId));
    state.format().afterJoining(recorder, state.roster().get(state.roster().all().size()));
  }

  /** Closes the session to new players, or opens it. */
  public void setLocked(boolean locked) {
    if (locked != state.isLocked()) {
      checkNotOver();
      recorder.record(
          Event.newBuilder().setLockChanged(LockChanged.newBuilder().setLocked(locked)));
    }
  }

  /** A second token for a seat, the same each time under one host key. */
  public String rejoinToken(int number, String hostKey) {
    Seat seat = seat(number);
    if (seat.isPlayedByServer()) {
      throw new Refusal(
          Reason.BAD_INPUT, "The server plays seat " + number + " itself, so it has no token.");
    }
    String token = Tokens.derive(state.created(), hostKey, "rejoin", number);
    if (state.roster().withToken(token).isEmpty()) {
      recorder.record(
          Event.newBuilder()
              .setTokenAdded(
                  TokenAdded.newBuilder().setSeat(number).setTokenHash(Tokens.hash(token))));
    }
    return token;
  }

  /** A scored round in full. */
  public GetRoundResponse round(int matchingGroup, int number) {
    Cohort cohort = cohort(matchingGroup);
    if (number < 1 || number > cohort.roundsScored()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "Round "
              + number
              + " has not been scored. Rounds scored so far: "
              + cohort.roundsScored()
              + ".");
    }
    ScoredRound round = cohort.scored(number);
    return GetRoundResponse.newBuilder()
        .setRules(round.book().rules())
        .addAllGroups(round.groups(Integer.MAX_VALUE))
        .addAllSeats(round.seats())
        .build();
  }

  private Seat seat(int number) {
    if (number < 1 || number > state.roster().all().size()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "There is no seat "
              + number
              + ". Seats taken so far: "
              + state.roster().all().size()
              + ".");
    }
    return state.roster().get(number);
  }

  private void checkRunning() {
    checkNotOver();
    if (!state.format().canPause()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          state.format().isTimed()
              ? "The session has not started yet. Start it first."
              : "This session has no clock.");
    }
  }

  private void checkNotOver() {
    if (state.isOver()) {
      throw new Refusal(Reason.WRONG_TIME, "The session is over.");
    }
  }

  private Cohort cohort(int matchingGroup) {
    if (matchingGroup < 0
        || matchingGroup >= state.cohorts().size()
        || !state.format().playsRounds(state.cohorts().get(matchingGroup))) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "Say which matching group. This session has " + (state.cohorts().size() - 1) + ".");
    }
    return state.cohorts().get(matchingGroup);
  }
}
