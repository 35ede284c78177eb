package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.SubjectView;
import java.util.List;
import java.util.Optional;

/** Gives the form of the step that a subject is at, outside the rounds. */
final class SubjectSteps {
  private final boolean live;
  private GetBriefingResponse briefing = GetBriefingResponse.getDefaultInstance();
  private SubjectView subject = SubjectView.getDefaultInstance();

  SubjectSteps(boolean live) {
    this.live = live;
  }

  /** It must come before the first view that needs it. */
  void onBriefing(GetBriefingResponse next) {
    briefing = next;
  }

  /** Returns whether the subject has come to another step. */
  boolean onView(SubjectView next) {
    boolean moved = !stepOf(next).equals(stepOf(subject));
    subject = next;
    return moved;
  }

  /** What tells this step from the others. */
  List<Integer> step() {
    return stepOf(subject);
  }

  /** A blank form for the step, if it has one. */
  Optional<Form> form() {
    return Optional.ofNullable(
        switch (subject.getStage()) {
          case STAGE_CONSENT -> BriefingForms.consent(briefing);
          case STAGE_INSTRUCTIONS -> BriefingForms.instructions(briefing, live);
          case STAGE_QUIZ -> QuizForm.of(subject, briefing);
          case STAGE_PRICE_LISTS ->
              PriceListForm.of(subject.getPriceList(), briefing.getTerms().getCurrency());
          case STAGE_SURVEY -> SurveyForm.of(subject.getSurveyList());
          default -> null;
        });
  }

  private static List<Integer> stepOf(SubjectView view) {
    return List.of(view.getStageValue(), view.getAttempts(), view.getPriceList().getPosition());
  }
}
