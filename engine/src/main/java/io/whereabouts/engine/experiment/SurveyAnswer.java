package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.SurveyQuestion;
import io.whereabouts.tables.Spelling;

/** Checks one answer to the survey. */
final class SurveyAnswer {
  private static final int LONGEST_TEXT = 2_000;

  private SurveyAnswer() {}

  /** The answer as it is stored, or a {@link Refusal} that says what is allowed. */
  static String checked(SurveyQuestion question, String answer) {
    boolean fit =
        answer.isEmpty()
            ? !question.getRequired()
            : switch (question.getKind()) {
              case SURVEY_KIND_CHOICE -> question.getOptionsList().contains(answer);
              case SURVEY_KIND_SCALE ->
                  answer.matches("-?\\d{1,12}") && isInRange(question, answer);
              case SURVEY_KIND_NUMBER ->
                  answer.matches("-?\\d{1,12}(\\.\\d{1,6})?") && isInRange(question, answer);
              default -> answer.length() <= LONGEST_TEXT;
            };
    if (!fit) {
      throw new Refusal(
          Reason.BAD_INPUT,
          Spelling.quote(question.getText())
              + " needs "
              + switch (question.getKind()) {
                case SURVEY_KIND_CHOICE -> "one of its options.";
                case SURVEY_KIND_SCALE, SURVEY_KIND_NUMBER -> "a number in its range.";
                default -> "an answer of up to " + LONGEST_TEXT + " characters.";
              });
    }
    return answer.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  private static boolean isInRange(SurveyQuestion question, String answer) {
    double number = Double.parseDouble(answer);
    return (!question.hasMin() || number >= question.getMin())
        && (!question.hasMax() || number <= question.getMax());
  }
}
