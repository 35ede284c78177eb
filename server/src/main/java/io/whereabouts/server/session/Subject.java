package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Surveyed;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.QuizAttempt;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How far one person has come through an experiment. Only events change it. */
final class Subject {
  final Seat seat;

  /** Their time in the lobby. */
  final PhaseClock wait = new PhaseClock();

  Stage stage = Stage.STAGE_CONSENT;
  boolean consented;
  int treatment;
  int order;
  long consentedAt;
  long waitingSince;
  final List<QuizAttempt> attempts = new ArrayList<>();
  List<String> survey = List.of();

  /** The place of their survey answers in the log; 0 until they give them. */
  long surveySequence;

  @Nullable Receipt receipt;

  private final Experiment experiment;

  Subject(Seat seat, Experiment experiment) {
    this.seat = seat;
    this.experiment = experiment;
  }

  boolean isReading() {
    return stage == Stage.STAGE_INSTRUCTIONS || stage == Stage.STAGE_QUIZ;
  }

  void consent(Consented assignment, long at) {
    consented = true;
    treatment = assignment.getTreatment();
    order = assignment.getOrder();
    consentedAt = at;
    stage = Stage.STAGE_INSTRUCTIONS;
  }

  void finishReading(long at, boolean paused) {
    if (experiment.getQuiz()) {
      stage = Stage.STAGE_QUIZ;
    } else {
      enterLobby(at, paused);
    }
  }

  void attempt(QuizAttempt attempt, long at, boolean paused) {
    attempts.add(attempt);
    if (!attempt.getCorrectList().contains(false)) {
      enterLobby(at, paused);
    }
  }

  void settle(Receipt fixed) {
    receipt = fixed;
    stage = isAskedSurvey() ? Stage.STAGE_SURVEY : Stage.STAGE_DONE;
  }

  boolean isAskedSurvey() {
    return receipt != null
        && receipt.getOutcome() == Outcome.OUTCOME_COMPLETED
        && experiment.getSurveyCount() > 0
        && !seat.isBot()
        && !seat.erased;
  }

  void answer(Surveyed answers, long sequence) {
    survey = answers.getAnswersList();
    surveySequence = sequence;
    stage = Stage.STAGE_DONE;
  }

  void erase() {
    survey = List.of();
    stage = Stage.STAGE_DONE;
  }

  private void enterLobby(long at, boolean paused) {
    stage = Stage.STAGE_LOBBY;
    waitingSince = at;
    wait.setPaused(paused, at);
    wait.restart(
        at,
        experiment.hasLobbyMillis()
            ? OptionalLong.of(experiment.getLobbyMillis())
            : OptionalLong.empty());
  }
}
