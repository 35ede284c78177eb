package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.SurveyKind;
import io.whereabouts.proto.v1.SurveyQuestion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The survey, a question at a time. */
final class SurveyForm {
  private static final int LONGEST_TEXT = 2_000;

  private SurveyForm() {}

  static Form of(List<SurveyQuestion> questions) {
    Map<String, String> answers = new HashMap<>();
    Form form =
        new Form(
            page -> page.heading("A few last questions"),
            player -> player.asSubject().answerSurvey(answers));
    for (SurveyQuestion question : questions) {
      Consumer<Page> text = page -> draw(page, question);
      Consumer<String> keep =
          line -> answers.put(question.getId(), line.isEmpty() ? "" : read(question, line));
      if (question.getRequired()) {
        form.ask(text, "Your answer", keep);
      } else {
        form.askOptional(text, "Your answer, or Enter for none", keep);
      }
    }
    return form;
  }

  private static void draw(Page page, SurveyQuestion question) {
    page.gap().say(Ink.STRONG, question.getText() + (question.getRequired() ? "" : " (optional)"));
    if (question.getKind() == SurveyKind.SURVEY_KIND_CHOICE) {
      TypedAnswer.listOptions(page, question.getOptionsList());
    } else if (question.getKind() != SurveyKind.SURVEY_KIND_TEXT) {
      page.say(
          Ink.FAINT,
          "A number"
              + TypedAnswer.range(least(question), most(question))
              + (question.getOptionsCount() == 0
                  ? "."
                  : " (" + String.join(" … ", question.getOptionsList()) + ")."));
    }
  }

  private static String read(SurveyQuestion question, String line) {
    if (question.getKind() == SurveyKind.SURVEY_KIND_CHOICE) {
      return question.getOptions(TypedAnswer.option(line, question.getOptionsList()));
    }
    if (question.getKind() == SurveyKind.SURVEY_KIND_TEXT) {
      if (line.length() > LONGEST_TEXT) {
        throw new IllegalArgumentException("Use up to " + LONGEST_TEXT + " characters.");
      }
      return line;
    }
    String number = TypedAnswer.decimal(line, least(question), most(question));
    if (question.getKind() == SurveyKind.SURVEY_KIND_SCALE && number.contains(".")) {
      throw new IllegalArgumentException("Type a whole number.");
    }
    return number;
  }

  private static double least(SurveyQuestion question) {
    return question.hasMin() ? question.getMin() : Double.NEGATIVE_INFINITY;
  }

  private static double most(SurveyQuestion question) {
    return question.hasMax() ? question.getMax() : Double.POSITIVE_INFINITY;
  }
}
