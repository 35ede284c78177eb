package io.whereabouts.engine.homework;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.Moments;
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
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.GroupFinished;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.HomeworkExtended;
import io.whereabouts.proto.v1.HomeworkTimes;
import io.whereabouts.proto.v1.JoinRequest;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Homework: each student is a cohort of one, with their own deals and bots, and no clock. */
public final class HomeworkFormat implements SessionFormat {
  private final SessionState state;
  private final Deadlines deadlines;
  private final Debrief debrief = new Debrief();
  private final HomeworkViews views;

  /** Students who joined while it was not open, and have not begun. */
  private final Set<Integer> waiting = new LinkedHashSet<>();

  public HomeworkFormat(SessionState state) {
    this.state = state;
    deadlines = new Deadlines(state.plan().getHomework());
    views = new HomeworkViews(state, deadlines, debrief);
  }

  /**
   * Moves the closing time, for a seat or for 0 everybody.
   *
   * @param until as a session file gives it
   */
  public static void extend(EventRecorder recorder, int seat, String until) {
    if (!(recorder.state().format() instanceof HomeworkFormat homework)) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME, "This session is not homework, so it has no closing time.");
    }
    long millis;
    try {
      millis =
          Moments.closing(
              "The new closing time",
              until,
              ZoneId.of(recorder.state().plan().getHomework().getTimeZone()));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.Reason.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    HomeworkTimes common = homework.deadlines.timesOf(0, recorder.now());
    if (seat > 0 && !(common.hasClosesAtMillis() && common.getClosesAtMillis() <= millis)) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT, "Everybody has longer than that already. Give a later time.");
    }
    if (common.hasOpensAtMillis() && millis <= common.getOpensAtMillis()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "The homework does not open until after that. Give a later time.");
    }
    if (!homework.deadlines.extensionOf(seat).equals(Optional.of(millis))) {
      recorder.record(
          Event.newBuilder()
              .setHomeworkExtended(
                  HomeworkExtended.newBuilder().setSeat(seat).setUntilMillis(millis)));
    }
  }

  @Override
  public boolean apply(Event event) {
    switch (event.getKindCase()) {
      case JOINED -> {
        if (event.getMatchingGroup() == 0) {
          waiting.add(event.getJoined().getSeat());
        }
      }
      case GROUP_FORMED -> {
        waiting.remove(event.getGroupFormed().getSeats(0));
        state.addCohort(
            state.whole().schedule(), event.getGroupFormed().getSeatsList(), event.getAtMillis());
      }
      case ROUND_CLOSED -> {
        Cohort cohort = state.cohorts().get(event.getMatchingGroup());
        debrief.add(event.getRoundClosed(), cohort.book(), state.roster());
      }
      case HOMEWORK_EXTENDED -> deadlines.extend(event.getHomeworkExtended());
      default -> {
        return false;
      }
    }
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

  /**
   * A student can join after it has closed, so that the teacher has a seat to give an extension to.
   */
  @Override
  public Identity admit(JoinRequest request, String name, String label) {
    return Students.admit(state, request, name);
  }

  @Override
  public void checkTakesBots() {
    throw new Refusal(
        Refusal.Reason.WRONG_TIME,
        "In homework each student has bots of their own, which fill_with chooses.");
  }

  @Override
  public void afterJoining(EventRecorder recorder, Seat seat) {
    beginIfOpen(recorder, seat.number());
  }

  @Override
  public void start(EventRecorder recorder) {
    throw new Refusal(
        Refusal.Reason.WRONG_TIME,
        "Homework needs no start: each student begins on joining, once it is open.");
  }

  @Override
  public boolean canPause() {
    return false;
  }

  @Override
  public boolean isTimed() {
    return false;
  }

  @Override
  public void tick(EventRecorder recorder) {
    waiting.stream()
        .filter(recorder.context()::isPresent)
        .toList()
        .forEach(seat -> beginIfOpen(recorder, seat));
  }

  @Override
  public boolean playsRounds(Cohort cohort) {
    return cohort.number() > 0;
  }

  @Override
  public Schedule scheduleOf(Seat seat) {
    return state.whole().schedule();
  }

  @Override
  public Lineup nextLineup(Cohort cohort) {
    return new HomeworkLineup(state.plan().getSeed(), cohort);
  }

  @Override
  public void checkMayReport(Seat seat, long now) {
    if (!deadlines.isOpenFor(seat.number(), now)) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "The homework has closed. Your teacher can give you more time.");
    }
  }

  @Override
  public boolean keepsUnwatchedReveal() {
    return true;
  }

  @Override
  public boolean isDeserted(Cohort cohort) {
    return false;
  }

  @Override
  public void afterLastRound(EventRecorder recorder) {
    recorder.record(Event.newBuilder().setGroupFinished(GroupFinished.getDefaultInstance()));
  }

  private void beginIfOpen(EventRecorder recorder, int seat) {
    if (!state.isOver()
        && !state.roster().get(seat).isRemoved()
        && deadlines.isOpenFor(seat, recorder.now())) {
      int number = state.cohorts().size();
      recorder.record(
          Event.newBuilder()
              .setMatchingGroup(number)
              .setGroupFormed(GroupFormed.newBuilder().addSeats(seat)));
      Progression.endPhase(recorder.in(state.cohorts().get(number)), Closer.CLOSER_REPORTS);
    }
  }
}
