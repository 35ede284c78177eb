package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Erased;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Extended;
import io.whereabouts.proto.log.v1.LockChanged;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.PauseChanged;
import io.whereabouts.proto.log.v1.TokenAdded;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RoomLink;
import io.whereabouts.server.plan.Limits;
import io.whereabouts.server.session.Refusal.Reason;
import java.time.Duration;
import java.util.List;

/** What the host can do, at one moment. Each call is safe to repeat. */
public final class HostCalls {
  /** A view gives milliseconds in 32 bits. */
  private static final long LONGEST_PHASE_MILLIS = Duration.ofDays(20).toMillis();

  private final Journal journal;
  private final State state;

  HostCalls(Journal journal) {
    this.journal = journal;
    state = journal.state;
  }

  /** Deals the first round, unless it has been dealt. */
  public void start() {
    if (state.whole.round.number > 0 || state.cohorts.size() > 1) {
      return;
    }
    checkNotOver();
    if (state.experiment().getOnline()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "An online experiment needs no start: groups form as subjects arrive.");
    }
    if (state.roster.players() == 0) {
      throw new Refusal(
          Reason.WRONG_TIME, "Nobody has joined yet. Wait for a player, or add bots.");
    }
    if (!state.isExperiment()) {
      Progression.endPhase(journal, Closer.CLOSER_HOST);
      return;
    }
    Lobby.start(journal);
    if (state.cohorts.size() == 1) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Too few subjects have come through the quiz to fill a matching group.");
    }
  }

  /** Stops the clocks, or lets them run again. */
  public void setPaused(boolean paused) {
    if (paused != state.isPaused()) {
      checkRunning();
      journal.record(
          Event.newBuilder().setPauseChanged(PauseChanged.newBuilder().setPaused(paused)));
      state.running().forEach(cohort -> Progression.proceed(journal.in(cohort)));
    }
  }

  /** Adds time to the phase, in every matching group that is playing. */
  public void extend(int seconds, String requestId) {
    if (state.requestIds.contains(requestId)) {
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
        state.running().stream().filter(cohort -> cohort.clock.allowed().isPresent()).toList();
    if (timed.isEmpty()) {
      throw new Refusal(Reason.WRONG_TIME, "This phase has no time limit to extend.");
    }
    if (timed.stream()
        .anyMatch(cohort -> cohort.clock.allowed().orElse(0) > LONGEST_PHASE_MILLIS)) {
      throw new Refusal(
          Reason.FULL, "This phase already lasts over 20 days. Pause the session instead.");
    }
    timed.forEach(
        cohort ->
            journal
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
    if (round == cohort.round.number && phase == cohort.phase && cohort.isRunning()) {
      Progression.endPhase(journal.in(cohort), Closer.CLOSER_HOST);
    }
  }

  /** Finishes the session. An open round is scored first if any report in it was acknowledged. */
  public void end() {
    for (Cohort cohort : state.running()) {
      if (cohort.phase == Phase.PHASE_REPORT
          && cohort.round.parts().stream()
              .anyMatch(
                  part ->
                      part.report != null
                          && !state.roster.get(part.hand.getSeat()).isPlayedByServer())) {
        Progression.closeRound(journal.in(cohort), Closer.CLOSER_HOST, true);
      }
    }
    if (!state.isOver()) {
      Progression.finish(journal);
    }
  }

  /** Takes a player out of later rounds. */
  public void remove(int number) {
    Seat seat = seat(number);
    if (!seat.removed) {
      checkNotOver();
      if (state.isExperiment() && (seat.subject == null || seat.subject.receipt != null)) {
        throw new Refusal(
            Reason.WRONG_TIME, "Only a subject whose payment is not yet fixed can be removed.");
      }
      Departures.leave(journal, seat, Outcome.OUTCOME_REMOVED);
      Progression.proceed(journal.in(seat.cohort));
    }
  }

  /** Erases who a player is and what they wrote, after taking them out of play. */
  public void erase(int number) {
    Seat seat = seat(number);
    if (seat.isPlayedByServer()) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "The server plays seat " + number + " itself, so there is nobody to erase.");
    }
    if (!seat.erased) {
      Subject subject = seat.subject;
      if (!state.isOver() && (subject == null || subject.receipt == null)) {
        remove(number);
      }
      journal.record(
          Event.newBuilder()
              .setErased(
                  Erased.newBuilder()
                      .setSeat(number)
                      .setSurveySequence(subject == null ? 0 : subject.surveySequence)));
    }
  }

  /** The permanent link of each computer in the session's room. */
  public List<RoomLink> roomLinks(String hostKey) {
    Experiment experiment = state.experiment();
    if (experiment.getRoom().isEmpty()) {
      throw new Refusal(
          Reason.NOT_FOUND, "This session has no room. Give its file a room and a roster.");
    }
    return experiment.getLabelsList().stream()
        .map(label -> Rooms.link(hostKey, experiment.getRoom(), label))
        .toList();
  }

  /** Seats bots that the server plays, one for each strategy named. */
  public void addBots(List<String> strategies, String requestId) {
    if (state.requestIds.contains(requestId)) {
      return;
    }
    if (state.isExperiment() && !strategies.isEmpty()) {
      throw new Refusal(
          Reason.WRONG_TIME, "An experiment has the bots that its file gives it, and no others.");
    }
    Seating.checkRoom(state, strategies.size());
    if (state.roster.all().stream().filter(Seat::isPlayedByServer).count() + strategies.size()
        > Limits.SEATED_BOTS) {
      throw new Refusal(
          Reason.FULL, "The server plays up to " + Limits.SEATED_BOTS + " bots in a session.");
    }
    strategies.forEach(
        strategy -> Seating.seatBot(journal, Occupant.OCCUPANT_SEATED_BOT, strategy, requestId));
    Progression.proceed(journal);
  }

  /** Closes the session to new players, or opens it. */
  public void setLocked(boolean locked) {
    if (locked != state.locked) {
      checkNotOver();
      journal.record(Event.newBuilder().setLockChanged(LockChanged.newBuilder().setLocked(locked)));
    }
  }

  /** A second token for a seat, the same each time under one host key. */
  public String rejoinToken(int number, String hostKey) {
    Seat seat = seat(number);
    if (seat.isPlayedByServer()) {
      throw new Refusal(
          Reason.BAD_INPUT, "The server plays seat " + number + " itself, so it has no token.");
    }
    String token = Tokens.derive(state.created, hostKey, "rejoin", number);
    if (state.roster.withToken(token).isEmpty()) {
      journal.record(
          Event.newBuilder()
              .setTokenAdded(
                  TokenAdded.newBuilder().setSeat(number).setTokenHash(Tokens.hash(token))));
    }
    return token;
  }

  /** A scored round in full. */
  public GetRoundResponse round(int matchingGroup, int number) {
    Cohort cohort = cohort(matchingGroup);
    if (number < 1 || number > cohort.scored.size()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "Round "
              + number
              + " has not been scored. Rounds scored so far: "
              + cohort.scored.size()
              + ".");
    }
    ScoredRound round = cohort.scored.get(number - 1);
    return GetRoundResponse.newBuilder()
        .setRules(round.book().rules())
        .addAllGroups(round.groups(Integer.MAX_VALUE))
        .addAllSeats(round.seats())
        .build();
  }

  private Seat seat(int number) {
    if (number < 1 || number > state.roster.all().size()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "There is no seat "
              + number
              + ". Seats taken so far: "
              + state.roster.all().size()
              + ".");
    }
    return state.roster.get(number);
  }

  private void checkRunning() {
    checkNotOver();
    if (!state.whole.isRunning() && !state.isExperiment()) {
      throw new Refusal(Reason.WRONG_TIME, "The session has not started yet. Start it first.");
    }
  }

  private void checkNotOver() {
    if (state.isOver()) {
      throw new Refusal(Reason.WRONG_TIME, "The session is over.");
    }
  }

  private Cohort cohort(int matchingGroup) {
    if (matchingGroup < (state.isExperiment() ? 1 : 0) || matchingGroup >= state.cohorts.size()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "Say which matching group. This session has " + state.matchingGroups().size() + ".");
    }
    return state.cohorts.get(matchingGroup);
  }
}
