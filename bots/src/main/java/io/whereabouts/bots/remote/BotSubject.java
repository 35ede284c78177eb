package io.whereabouts.bots.remote;

import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.bots.kit.TaskAnswers;
import io.whereabouts.client.SubjectClient;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.rules.mechanism.Mechanisms;

/** Takes a bot through an experiment's steps outside the rounds. A bot is asked no survey. */
final class BotSubject {
  private final SubjectClient calls;
  private final Mechanisms mechanisms;
  private SubjectView done = SubjectView.getDefaultInstance();

  BotSubject(SubjectClient calls, Mechanisms mechanisms) {
    this.calls = calls;
    this.mechanisms = mechanisms;
  }

  /** Takes the step that is due, once. */
  void onView(SubjectView subject) throws InterruptedException {
    if (subject.equals(done)) {
      return;
    }
    done = subject;
    switch (subject.getStage()) {
      case STAGE_CONSENT -> calls.consent(true);
      case STAGE_INSTRUCTIONS -> calls.finishReading();
      case STAGE_QUIZ ->
          calls.answerQuiz(
              subject.getAttempts() + 1,
              subject.getQuizList().stream()
                  .map(question -> QuizAnswers.choice(question, mechanisms))
                  .toList());
      case STAGE_PRICE_LISTS ->
          calls.answerPriceList(TaskAnswers.choices(subject.getPriceList().getList()));
      default -> {}
    }
  }
}
