package io.whereabouts.server.session;

import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubjectStatus;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.server.plan.Design;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The parts of views that only an experiment has. */
final class SubjectViews {
  private SubjectViews() {}

  static SubjectView own(State state, Subject subject) {
    Cohort cohort = subject.seat.cohort;
    SubjectView.Builder view =
        SubjectView.newBuilder()
            .setStage(subject.stage)
            .setAttempts(subject.attempts.size())
            .setAttemptsAllowed(state.experiment().getQuizAttempts())
            .setFromProlific(subject.seat.identity.isFromProlific())
            .setEndedEarly(
                subject.receipt != null
                    && subject.receipt.getOutcome() == Outcome.OUTCOME_COMPLETED
                    && cohort.scored.size() < cohort.schedule.rounds());
    if (subject.stage == Stage.STAGE_QUIZ) {
      view.addAllQuiz(new Quiz(state.scheduleOf(subject)).questions);
      if (!subject.attempts.isEmpty()) {
        view.setLastAttempt(subject.attempts.get(subject.attempts.size() - 1));
      }
    } else if (subject.stage == Stage.STAGE_SURVEY) {
      view.addAllSurvey(state.experiment().getSurveyList());
    } else if (subject.receipt != null) {
      view.setReceipt(Payments.owed(subject.receipt, subject.seat.rehearsal));
      if (subject.seat.rehearsal) {
        view.setRehearsedReceipt(subject.receipt);
      }
    }
    return view.build();
  }

  static SubjectStatus monitored(State state, Subject subject) {
    SubjectStatus.Builder status =
        SubjectStatus.newBuilder()
            .setStage(subject.stage)
            .setMatchingGroup(subject.seat.cohort.number)
            .setQuizAttempts(subject.attempts.size())
            .setRehearsal(subject.seat.rehearsal)
            .setTreatment(
                subject.consented
                    ? state.experiment().getTreatments(subject.treatment).getName()
                    : "")
            .setOutsideId(subject.seat.identity.outsideId());
    Optional.ofNullable(subject.receipt)
        .map(stored -> Payments.owed(stored, subject.seat.rehearsal))
        .ifPresent(status::setReceipt);
    return status.build();
  }

  static Map<String, String> completionCodes(State state) {
    Map<String, String> codes = new LinkedHashMap<>();
    if (state.experiment().getOnline()) {
      Design.outcomes()
          .forEach(
              outcome ->
                  codes.put(Design.word(outcome), Payments.completionCode(state.created, outcome)));
    }
    return codes;
  }
}
