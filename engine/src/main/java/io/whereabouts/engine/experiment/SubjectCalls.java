package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.quiz.Quiz;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.InstructionsRead;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.log.v1.Surveyed;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.AnswerQuizResponse;
import io.whereabouts.proto.v1.AnswerSurveyResponse;
import io.whereabouts.proto.v1.ConsentResponse;
import io.whereabouts.proto.v1.FinishReadingResponse;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.QuizAttempt;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SurveyQuestion;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A subject's steps before and after the rounds. Repeating a step has no further effect, and an
 * answer that cannot be stored is refused.
 */
public final class SubjectCalls {

  private final EventRecorder recorder;
  private final Subjects subjects;
  private final Experiment design;
  private final Subject subject;
  private final int seat;

  /** Throws a {@link Refusal} unless the session is an experiment. */
  public SubjectCalls(EventRecorder recorder, Seat seat) {
    this.recorder = recorder;
    subjects =
        Subjects.of(recorder.state())
            .orElseThrow(
                () -> new Refusal(Reason.WRONG_TIME, "This session is not an experiment."));
    design = subjects.design();
    this.seat = seat.number();
    subject = subjects.get(seat.number());
  }

  /** Goes through consent and the quiz without a fault, as a bot in a simulation does. */
  public void passAsBot() {
    consent(true);
    finishReading();
    if (subject.stage == Stage.STAGE_QUIZ) {
      answerQuiz(
          AnswerQuizRequest.newBuilder()
              .setAttempt(subject.attempts().size() + 1)
              .addAllChoices(subjects.quizOf(subject).answers())
              .build());
    }
  }

  /** What there is to read. */
  public GetBriefingResponse briefing() {
    return Briefing.of(subjects, subject);
  }

  /** Agrees, and is assigned if there is room; or declines. */
  public ConsentResponse consent(boolean agreed) {
    if (subject.stage == Stage.STAGE_CONSENT) {
      Assignment assignment = new Assignment(recorder, subjects);
      if (!agreed) {
        Payments.settle(recorder, subject, Outcome.OUTCOME_DECLINED);
      } else if (assignment.isFull()) {
        Payments.turnAwayOnAgreeing(recorder, subject);
      } else {
        assignment.assign(subject.seat);
      }
    } else if (!agreed && subject.hasConsented()) {
      throw new Refusal(
          Reason.TAKEN,
          "You have already agreed to take part. To withdraw, tell the experimenter.");
    }
    return ConsentResponse.getDefaultInstance();
  }

  /** Goes on from the instructions. */
  public FinishReadingResponse finishReading() {
    if (isAt(Stage.STAGE_INSTRUCTIONS)) {
      recorder.record(
          Event.newBuilder().setInstructionsRead(InstructionsRead.newBuilder().setSeat(seat)));
    }
    return FinishReadingResponse.getDefaultInstance();
  }

  /** Makes an attempt at the quiz. */
  public AnswerQuizResponse answerQuiz(AnswerQuizRequest request) {
    int made = subject.attempts().size();
    if (request.getAttempt() >= 1 && request.getAttempt() <= made) {
      if (request.getChoicesCount() > 0
          && !request
              .getChoicesList()
              .equals(
                  subject.attempts().get(request.getAttempt() - 1).getAttempt().getChoicesList())) {
        throw new Refusal(
            Reason.TAKEN,
            "Attempt " + request.getAttempt() + " is already stored, with other answers.");
      }
      return AnswerQuizResponse.getDefaultInstance();
    }
    if (!isAt(Stage.STAGE_QUIZ)) {
      throw new Refusal(Reason.WRONG_TIME, "Your quiz is over, so these answers were not stored.");
    }
    Quiz quiz = subjects.quizOf(subject);
    int count = quiz.questions().size();
    if (request.getAttempt() != made + 1
        || request.getChoicesCount() != count
        || IntStream.range(0, count)
            .anyMatch(
                index ->
                    request.getChoices(index) < 0
                        || request.getChoices(index)
                            >= quiz.questions().get(index).getChoicesCount())) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "This is attempt "
              + (made + 1)
              + ". Choose an answer to each of the "
              + count
              + " questions.");
    }
    QuizAttempt.Builder attempt = QuizAttempt.newBuilder().addAllChoices(request.getChoicesList());
    IntStream.range(0, count)
        .forEach(
            index -> attempt.addCorrect(request.getChoices(index) == quiz.answers().get(index)));
    recorder.record(
        Event.newBuilder()
            .setQuizTried(
                QuizTried.newBuilder()
                    .setSeat(seat)
                    .setAttempt(attempt)
                    .addAllQuestions(quiz.questions())
                    .addAllAnswers(quiz.answers())));
    int allowed = design.getQuizAttempts();
    if (subject.stage == Stage.STAGE_QUIZ
        && made + 1 == (allowed == 0 ? Limits.QUIZ_ATTEMPTS : allowed)) {
      Payments.settle(recorder, subject, Outcome.OUTCOME_FAILED_QUIZ);
    }
    return AnswerQuizResponse.getDefaultInstance();
  }

  /** Answers the survey. One that was being typed when the session ended is still stored. */
  public AnswerSurveyResponse answerSurvey(Map<String, String> given) {
    if (!isAt(Stage.STAGE_SURVEY) && !subject.isAskedSurvey()) {
      throw new Refusal(
          Reason.WRONG_TIME, "Your part ended without a survey, so these answers were not stored.");
    }
    List<SurveyQuestion> survey = design.getSurveyList();
    if (!survey.stream().map(SurveyQuestion::getId).toList().containsAll(given.keySet())) {
      throw new Refusal(
          Reason.BAD_INPUT, "An answer is for a question that the survey does not have.");
    }
    List<String> answers =
        survey.stream()
            .map(
                question ->
                    SurveyAnswer.checked(
                        question, given.getOrDefault(question.getId(), "").strip()))
            .toList();
    if (subject.surveySequence == 0) {
      recorder.record(
          Event.newBuilder()
              .setSurveyed(Surveyed.newBuilder().setSeat(seat).addAllAnswers(answers)));
    } else if (!answers.equals(subject.survey())) {
      throw new Refusal(
          Reason.TAKEN, "You have already sent the survey, and the first answers are final.");
    }
    return AnswerSurveyResponse.getDefaultInstance();
  }

  /** False once it is behind them. One that is still ahead is refused. */
  private boolean isAt(Stage stage) {
    if (subject.stage.getNumber() < stage.getNumber()) {
      throw new Refusal(Reason.WRONG_TIME, "You have not come to that step yet.");
    }
    return subject.stage == stage;
  }
}
