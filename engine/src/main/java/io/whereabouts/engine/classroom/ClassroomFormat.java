package io.whereabouts.engine.classroom;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.Lineup;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.SessionFormat;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.round.Students;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.view.Debrief;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;

/** A class: anybody with the code joins, everybody plays in step, and players are ranked. */
public final class ClassroomFormat implements SessionFormat {
  private final SessionState state;

  private final Debrief debrief = new Debrief();
  private final ClassroomViews views;

  public ClassroomFormat(SessionState state) {
    this.state = state;

    views = new ClassroomViews(state, debrief);
  }

  @Override
  public boolean apply(Event event) {
    if (event.hasRoundClosed()) {
      debrief.add(event.getRoundClosed(), state.whole().book(), state.roster());
    } else if (!(event.hasRemoved()
        || event.hasErased()
        || event.hasRenamed()
        || event.hasReadmitted())) {
      return false;
    }
    views.rank();
    return true;
  }

  @Override
  public FormatViews views() {
    return views;
  }

  @Override
  public int capacity() {
    return state.plan().getSeats() > 0 ? state.plan().getSeats() : Limits.SEATS;
  }

  @Override
  public Identity admit(JoinRequest request, String name, String label) {
    return Students.admit(state, request, name);
  }

  @Override
  public void afterJoining(EventRecorder recorder, Seat seat) {
    int seats = state.plan().getSeats();
    if (state.phase() == Phase.PHASE_LOBBY && seats > 0 && state.roster().players() >= seats) {
      start(recorder);
    }
  }

  @Override
  public void start(EventRecorder recorder) {
    if (state.roster().players() == 0) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME, "Nobody has joined yet. Wait for a player, or add bots.");
    }
    Progression.endPhase(recorder, Closer.CLOSER_HOST);
  }

  @Override
  public boolean canPause() {
    return state.whole().isRunning();
  }

  @Override
  public boolean playsRounds(Cohort cohort) {
    return true;
  }

  @Override
  public Schedule scheduleOf(Seat seat) {
    return state.whole().schedule();
  }

  @Override
  public Lineup nextLineup(Cohort cohort) {
    return new ClassroomLineup(state);
  }

  /** It also keeps bots alone from playing a whole session within one call. */
  @Override
  public boolean keepsUnwatchedReveal() {
    return true;
  }

  /**
   * With no projector there is nothing to stop for, since each phone explains a new mechanism too.
   */
  @Override
  public boolean explainsNextRound(EventRecorder recorder) {
    Cohort whole = state.whole();
    Block last = whole.book().block();
    Block next = whole.schedule().of(whole.round().number() + 1).block();
    return state.plan().getExplain()
        && recorder.context().hasProjector()
        && !(next.getMechanism().equals(last.getMechanism())
            && next.getParametersMap().equals(last.getParametersMap())
            && next.getPuzzles() == last.getPuzzles());
  }

  @Override
  public boolean isDeserted(Cohort cohort) {
    return state.roster().players() == 0;
  }

  @Override
  public void afterLastRound(EventRecorder recorder) {
    Progression.endSession(recorder);
  }
}
