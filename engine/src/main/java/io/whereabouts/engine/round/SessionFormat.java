package io.whereabouts.engine.round;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.List;
import java.util.Optional;

/**
 * A kind of session: who may join, how groups form, what follows a round and what a departure does.
 * Each session has its own instance, whose state only {@link #apply} may change. A method that
 * takes an {@link EventRecorder} acts by recording events, about the recorder's cohort.
 */
public interface SessionFormat {
  /**
   * Follows an event that {@link SessionState} has just applied. Returns whether the event meant
   * anything to this format.
   */
  boolean apply(Event event);

  /** What this format adds to the views. */
  FormatViews views();

  /** The most players that it seats. */
  int capacity();

  /**
   * Who a newcomer is, or a {@link Refusal} if they may not join.
   *
   * @param name the one that they asked for, cleaned
   * @param label their lab computer's, or empty
   */
  Identity admit(JoinRequest request, String name, String label);

  /** Comes last before a seat is taken, so it may hold something for it. It may still refuse. */
  default void beforeSeating(Identity identity, boolean bot) {}

  /** Throws a {@link Refusal} unless the host may add bots. */
  default void checkTakesBots() {}

  /** Follows a player's joining, or the last of several bots'. */
  void afterJoining(EventRecorder recorder, Seat seat);

  /** The host starts the session, which is still in its lobby. */
  void start(EventRecorder recorder);

  /** Whether the host can pause the session now. */
  boolean canPause();

  /** Does whatever has become due, apart from ending the phases of rounds. */
  default void tick(EventRecorder recorder) {}

  /** The clocks of players who are waiting outside any round. */
  default List<PhaseClock> waitingClocks() {
    return List.of();
  }

  /** Whether the host may address this cohort's rounds. */
  boolean playsRounds(Cohort cohort);

  /** The blocks that a player will play, or a {@link Refusal} if they may not see them yet. */
  Schedule scheduleOf(Seat seat);

  /** Every schedule that a cohort may be given, besides the plan's own. */
  default List<Schedule> otherSchedules() {
    return List.of();
  }

  /**
   * The cohort's next round. It must follow from the seed and the log, so that it can be verified.
   */
  Lineup nextLineup(Cohort cohort);

  /** For whom the open round will not be paid if the host closes it now. */
  default Unpaid unpaidIfCutShort(Cohort cohort, boolean sessionEnds) {
    return Unpaid.UNPAID_UNSPECIFIED;
  }

  /** Throws a {@link Refusal} if the player may not report now, though their round is open. */
  default void checkMayReport(Seat seat, long now) {}

  /** Whether a report that is set but not sent counts. */
  default boolean takesDrafts() {
    return true;
  }

  /**
   * Whether play stops after this reveal, until the host goes on, so that the next rules can be
   * explained.
   */
  default boolean explainsNextRound(EventRecorder recorder) {
    return false;
  }

  /** Whether time counts in it. If not, it can be put out of memory whenever nobody is there. */
  default boolean isTimed() {
    return true;
  }

  /** Throws a {@link Refusal} unless the host may rename and readmit players. */
  default void checkSeatsMayChange() {}

  /** Follows the scoring of a round. */
  default void afterRound(EventRecorder recorder) {}

  /** Whether a reveal that no player will look at still takes its time, for a projector. */
  boolean keepsUnwatchedReveal();

  /** Whether so many have left that the cohort plays no more. */
  boolean isDeserted(Cohort cohort);

  /** The cohort has no round left to play. */
  void afterLastRound(EventRecorder recorder);

  /** Comes just before the session finishes. */
  default void beforeEnd(EventRecorder recorder) {}

  /** Whether the host can take this player out of a session that is not over. */
  default boolean canRemove(Seat seat) {
    return true;
  }

  /** Follows the host's removing a player. */
  default void afterRemoval(EventRecorder recorder, Seat seat) {}

  /** The place in the log of the player's survey answers, or 0. */
  default long surveySequence(Seat seat) {
    return 0;
  }

  /**
   * How a stored event, which is about to be applied, differs from what this format would record.
   */
  default Optional<String> verify(Event event) {
    return Optional.empty();
  }
}
