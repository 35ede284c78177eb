package io.whereabouts.engine.plan;

import io.whereabouts.proto.v1.SurveyKind;
import io.whereabouts.proto.v1.SurveyQuestion;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an experiment's survey. */
final class SurveyReader {
  private static final List<String> KEYS =
      List.of("id", "question", "type", "options", "min", "max", "labels", "required");
  private static final int MAX_QUESTIONS = 100;
  private static final int MAX_STEPS = 11;

  private SurveyReader() {}

  static List<SurveyQuestion> read(Keys top) {
    List<SurveyQuestion> survey = new ArrayList<>();
    for (Keys keys :
        top.entries(
            "survey",
            MAX_QUESTIONS,
            KEYS,
            "- {id: age, type: number, question: How old are you?}")) {
      SurveyQuestion.Builder question =
          SurveyQuestion.newBuilder()
              .setId(keys.get("id", Values::name).orElse("q" + (survey.size() + 1)))
              .setText(keys.text("question", (key, value) -> value).orElse(""))
              .setRequired(keys.get("required", Values::yes).orElse(false));
      String type =
          keys.get(
                  "type",
                  (key, value) ->
                      Values.choice(key, value, List.of("choice", "scale", "number", "text")))
              .orElse(keys.has("options") ? "choice" : "text");
      question.setKind(SurveyKind.valueOf("SURVEY_KIND_" + type.toUpperCase(Locale.ROOT)));
      if (question.getText().isEmpty()) {
        keys.fault("question", "Each entry of the survey needs a question.");
      } else if (!question.getText().contains(" ") && Texts.hasExtension(question.getText())) {
        keys.fault(
            "question",
            Spelling.quote(question.getText())
                + " looks like a file's name, but a question is written out here.");
      }
      if (Stream.concat(
              Stream.of("session", "player", "answered"),
              survey.stream().map(SurveyQuestion::getId))
          .anyMatch(question.getId()::equals)) {
        keys.fault("id", "The id " + question.getId() + " is already a column of survey.csv.");
      }
      List<String> own =
          switch (type) {
            case "choice" -> List.of("options");
            case "scale" -> List.of("min", "max", "labels");
            case "number" -> List.of("min", "max");
            default -> List.of();
          };
      Stream.of("options", "min", "max", "labels")
          .filter(key -> keys.has(key) && !own.contains(key))
          .forEach(key -> keys.fault(key, "A question of type " + type + " has no " + key + "."));
      readAnswers(keys, question);
      survey.add(question.build());
    }
    return survey;
  }

  private static void readAnswers(Keys keys, SurveyQuestion.Builder question) {
    boolean scale = question.getKind() == SurveyKind.SURVEY_KIND_SCALE;
    Exact most = scale ? Exact.ZERO : Exact.of(1_000_000);
    keys.number("min", most, Values::decimal)
        .map(Exact::toDouble)
        .or(() -> scale ? Optional.of(1.0) : Optional.empty())
        .ifPresent(question::setMin);
    keys.number("max", most, Values::decimal)
        .map(Exact::toDouble)
        .or(() -> scale ? Optional.of(7.0) : Optional.empty())
        .ifPresent(question::setMax);
    List<String> options = keys.words(scale ? "labels" : "options");
    question.addAllOptions(options);
    if (question.hasMin() && question.hasMax() && question.getMin() >= question.getMax()) {
      keys.fault("max", "max must be above min.");
    } else if (scale
        && (question.getMin() % 1 != 0
            || question.getMax() % 1 != 0
            || question.getMax() - question.getMin() >= MAX_STEPS)) {
      keys.fault(
          "max", "A scale has up to " + MAX_STEPS + " whole numbers. For more, use type: number.");
    } else if (scale && !options.isEmpty() && options.size() != 2) {
      keys.fault("labels", "labels names the two ends, as in [Not at all, Very].");
    } else if (question.getKind() == SurveyKind.SURVEY_KIND_CHOICE
        && (options.size() < 2
            || options.contains("")
            || Set.copyOf(options).size() < options.size())) {
      keys.fault(
          "options",
          "A choice needs two or more different options, as in options: [Yes, No]. Put quotes"
              + " around one that holds a comma.");
    }
  }
}
