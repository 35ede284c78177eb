package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.OnDropout;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.Lineup;
import io.whereabouts.engine.round.PhaseClock;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.Seating;
import io.whereabouts.engine.round.SessionFormat;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.GroupFinished;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Stage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A paid study: subjects consent, pass a quiz, play in matching groups and are paid. */
public final class ExperimentFormat implements SessionFormat {
  final Subjects subjects;
  private final SessionState state;
  private final Experiment design;
  private final ExperimentViews views;

  public ExperimentFormat(SessionState state) {
    this.state = state;
    subjects = new Subjects(state);
    design = subjects.design();
    views = new ExperimentViews(state, subjects);
  }

  @Override
  public boolean apply(Event event) {
    return subjects.apply(event);
  }

  @Override
  public FormatViews views() {
    return views;
  }

  /** A surplus subject still gets a seat, which records that they were turned away. */
  @Override
  public int capacity() {
    return Limits.SEATS;
  }

  @Override
  public Identity admit(JoinRequest request, String name, String label) {
    return Admission.identityOf(state, request, label);
  }

  @Override
  public void beforeSeating(Identity identity, boolean bot) {
    subjects.study.claim(identity, bot);
  }

  @Override
  public void checkTakesBots() {
    throw new Refusal(
        Refusal.Reason.WRONG_TIME,
        "An experiment has the bots that its file gives it, and no others.");
  }

  @Override
  public void afterJoining(EventRecorder recorder, Seat seat) {
    if (new Assignment(recorder, subjects).isFull()) {
      Payments.settle(recorder, subjects.get(seat.number()), Outcome.OUTCOME_SESSION_FULL);
    }
  }

  @Override
  public void start(EventRecorder recorder) {
    if (design.getOnline()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "An online experiment needs no start: groups form as subjects arrive.");
    }
    new Lobby(recorder, subjects).start();
    if (subjects.groups().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "Too few subjects have come through the quiz to fill a matching group.");
    }
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public void tick(EventRecorder recorder) {
    PriceListCalls.closeOverdue(recorder, subjects);
    new Lobby(recorder, subjects).proceed();
  }

  @Override
  public List<PhaseClock> waitingClocks() {
    return Stream.concat(
            subjects.at(Stage.STAGE_LOBBY).stream().map(subject -> subject.wait),
            subjects.atPriceLists().stream().map(subject -> subject.lists.clock))
        .toList();
  }

  @Override
  public boolean playsRounds(Cohort cohort) {
    return cohort.number() > 0;
  }

  @Override
  public Schedule scheduleOf(Seat seat) {
    return subjects
        .scheduleOf(subjects.get(seat.number()))
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.WRONG_TIME, "There are no rules to show before consent."));
  }

  @Override
  public List<Schedule> otherSchedules() {
    return subjects.schedules().stream().flatMap(List::stream).toList();
  }

  @Override
  public Lineup nextLineup(Cohort cohort) {
    return new ExperimentLineup(state.plan(), subjects.groupOf(cohort));
  }

  /** With no time limit, moving on is the only way past somebody who has gone. */
  @Override
  public Unpaid unpaidIfCutShort(Cohort cohort, boolean sessionEnds) {
    return sessionEnds || cohort.book().block().hasRoundMillis()
        ? Unpaid.UNPAID_EVERYBODY
        : Unpaid.UNPAID_SILENT;
  }

  /** Takes out the subjects who have now missed too many rounds in a row. */
  @Override
  public void afterRound(EventRecorder recorder) {
    for (Seat seat : subjects.groupOf(recorder.cohort()).subjects()) {
      if (design.getDropoutAfter() > 0 && seat.missedInARow() >= design.getDropoutAfter()) {
        Seating.remove(recorder, seat);
        afterLeaving(recorder, seat, Outcome.OUTCOME_DROPPED_OUT);
      }
    }
    Progression.proceed(recorder);
  }

  /** What a subject did not send is not their decision. */
  @Override
  public boolean takesDrafts() {
    return false;
  }

  @Override
  public void checkSeatsMayChange() {
    throw new Refusal(
        Refusal.Reason.WRONG_TIME,
        "An experiment's subjects have no names, and one who has left is already paid.");
  }

  @Override
  public boolean keepsUnwatchedReveal() {
    return false;
  }

  @Override
  public boolean isDeserted(Cohort cohort) {
    MatchingGroup group = subjects.groupOf(cohort);
    return group.subjects().isEmpty()
        || (OnDropout.of(design) == OnDropout.END
            && group.positions.stream().anyMatch(Seat::isRemoved));
  }

  @Override
  public void afterLastRound(EventRecorder recorder) {
    recorder.record(Event.newBuilder().setGroupFinished(GroupFinished.getDefaultInstance()));
    for (Seat seat : subjects.groupOf(recorder.cohort()).subjects()) {
      Payments.settleIfThrough(recorder, subjects.get(seat.number()));
    }
  }

  @Override
  public void beforeEnd(EventRecorder recorder) {
    for (Subject subject : subjects.all()) {
      if (subject.receipt == null) {
        Payments.settle(recorder, subject, Payments.outcomeAtEnd(state, subject));
      }
    }
  }

  @Override
  public boolean canRemove(Seat seat) {
    return subjects.find(seat).filter(subject -> subject.receipt == null).isPresent();
  }

  /** Somebody who is at the price lists has completed the rounds, and keeps what they earned. */
  @Override
  public void afterRemoval(EventRecorder recorder, Seat seat) {
    Subject subject = subjects.get(seat.number());
    if (subject.lists.open().isPresent()) {
      Payments.settle(recorder, subject, Outcome.OUTCOME_COMPLETED);
    } else {
      afterLeaving(recorder, seat, Outcome.OUTCOME_REMOVED);
    }
  }

  @Override
  public long surveySequence(Seat seat) {
    return subjects.get(seat.number()).surveySequence;
  }

  @Override
  public Optional<String> verify(Event event) {
    Settled settled = event.getSettled();
    return !event.hasSettled()
            || settled
                .getReceipt()
                .equals(
                    Payments.receipt(
                        state,
                        subjects.get(settled.getSeat()),
                        settled.getReceipt().getOutcome(),
                        settled.getAgreed()))
        ? Optional.empty()
        : Optional.of(
            "seat "
                + settled.getSeat()
                + ": the payment is not what the rounds and the terms give.");
  }

  private void afterLeaving(EventRecorder recorder, Seat seat, Outcome outcome) {
    Payments.settle(recorder, subjects.get(seat.number()), outcome);
    Cohort cohort = state.cohortOf(seat);
    if (OnDropout.of(design) == OnDropout.BOT
        && playsRounds(cohort)
        && !subjects.groupOf(cohort).subjects().isEmpty()
        && cohort.round().number() < cohort.schedule().rounds()) {
      subjects.groupOf(cohort).seatStandIn(recorder, design.getDropoutBot(), seat.number());
    }
  }
}
