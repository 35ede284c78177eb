package io.whereabouts.engine.experiment;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubjectStatus;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.Venue;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.function.Function;

/**
 * The parts of views that only an experiment has. A room is shown nothing, since subjects could be
 * looking.
 */
final class ExperimentViews implements FormatViews {
  private final SessionState state;
  private final Subjects subjects;
  private final Experiment design;

  ExperimentViews(SessionState state, Subjects subjects) {
    this.state = state;
    this.subjects = subjects;
    design = subjects.design();
  }

  @Override
  public void addToProgress(Progress.Builder progress, Cohort cohort, long now) {
    progress.setVenue(design.getOnline() ? Venue.VENUE_ONLINE : Venue.VENUE_LAB);
    progress.setAsksParticipantId(design.getAskId());
    if (cohort.number() == 0) {
      progress.clearRounds();
    }
  }

  @Override
  public void addToPlayer(PlayerView.Builder view, Seat seat, long now) {
    if (seat.cohort() > 0) {
      view.setRules(state.cohortOf(seat).book().rules());
    }
    subjects
        .find(seat)
        .ifPresent(
            subject -> {
              view.setSubject(viewOf(subject));
              if (view.hasTurn()) {
                subject
                    .belief(view.getProgress().getRound())
                    .ifPresent(
                        belief -> view.getTurnBuilder().setBelief(new Location(belief).toDouble()));
              }
              if (subject.shownStage() != Stage.STAGE_PLAYING) {
                showOwnPhase(view.getProgressBuilder(), subject, now);
              }
            });
  }

  @Override
  public void addToHost(HostView.Builder view, Function<Cohort, Progress> progressOf) {
    view.setRoom(design.getRoom());
    if (design.getOnline()) {
      ExperimentDesign.outcomes()
          .forEach(
              outcome ->
                  view.putCompletionCodes(
                      ExperimentDesign.word(outcome),
                      Payments.completionCode(state.created(), outcome)));
    }
    for (MatchingGroup group : subjects.groups()) {
      view.addMatchingGroupsBuilder()
          .setProgress(progressOf.apply(group.cohort))
          .setRoundsScored(group.cohort.roundsScored())
          .setTreatment(design.getTreatments(group.cell.treatment()).getName());
    }
  }

  @Override
  public void addToSeat(SeatStatus.Builder status, Seat seat) {
    subjects
        .find(seat)
        .ifPresent(
            subject -> {
              SubjectStatus.Builder own =
                  status
                      .getSubjectBuilder()
                      .setStage(subject.shownStage())
                      .setMatchingGroup(seat.cohort())
                      .setQuizAttempts(subject.attempts().size())
                      .setRehearsal(seat.isRehearsal())
                      .setTreatment(subjects.treatmentOf(seat))
                      .setOutsideId(seat.identity().outsideId());
              subject
                  .owed()
                  .map(owed -> Beliefs.withinFeedback(owed, state.cohortOf(seat).schedule()))
                  .ifPresent(own::setReceipt);
            });
  }

  /**
   * Outside the rounds a subject's phase follows their own path, and their time in the lobby is
   * their own.
   */
  private static void showOwnPhase(Progress.Builder progress, Subject subject, long now) {
    progress
        .setPhase(subject.stage == Stage.STAGE_DONE ? Phase.PHASE_FINISHED : Phase.PHASE_LOBBY)
        .clearMillisLeft()
        .clearMillisAllowed();
    if (subject.stage == Stage.STAGE_LOBBY) {
      subject.wait.showIn(progress, now);
    } else if (subject.lists.open().isPresent()) {
      subject.lists.clock.showIn(progress, now);
    }
  }

  private SubjectView viewOf(Subject subject) {
    Cohort cohort = state.cohortOf(subject.seat);
    List<QuizTried> attempts = subject.attempts();
    SubjectView.Builder view =
        SubjectView.newBuilder()
            .setStage(subject.shownStage())
            .setAttempts(attempts.size())
            .setAttemptsAllowed(design.getQuizAttempts())
            .setFromProlific(subject.seat.identity().isFromProlific())
            .setEndedEarly(
                subject.hasCompleted() && cohort.roundsScored() < cohort.schedule().rounds());
    subject.lists.open().ifPresent(view::setPriceList);
    if (subject.stage == Stage.STAGE_QUIZ) {
      view.addAllQuiz(subjects.quizOf(subject).questions());
      if (!attempts.isEmpty()) {
        QuizTried last = attempts.get(attempts.size() - 1);
        view.setLastAttempt(last.getAttempt())
            .addAllLastQuiz(
                subjects.quizzes().review(subject.cell().orElseThrow().treatment(), last));
      }
    } else if (subject.stage == Stage.STAGE_SURVEY) {
      view.addAllSurvey(design.getSurveyList());
    } else if (subject.receipt != null) {
      Receipt shown = Beliefs.withinFeedback(subject.receipt, cohort.schedule());
      view.setReceipt(subject.owedOn(shown));
      if (subject.seat.isRehearsal()) {
        view.setRehearsedReceipt(shown);
      }
    }
    return view.build();
  }
}
