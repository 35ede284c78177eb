package io.whereabouts.engine.plan;

import io.whereabouts.proto.v1.SurveyKind;
import io.whereabouts.proto.v1.SurveyQuestion;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.MarkdownValue;
import io.whereabouts.tables.yaml.Section;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an experiment's survey. */
final class SurveyReader {
  private SurveyReader() {}

  static List<SurveyQuestion> read(Section top) {
    List<SurveyQuestion> survey = new ArrayList<>();
    for (Section keys : top.entries(SurveyKeys.SURVEY)) {
      SurveyQuestion.Builder question =
          SurveyQuestion.newBuilder()
              .setId(keys.find(SurveyKeys.ID).orElse("q" + (survey.size() + 1)))
              .setText(keys.find(SurveyKeys.QUESTION).orElse(""))
              .setRequired(keys.get(SurveyKeys.REQUIRED));
      String type =
          keys.find(SurveyKeys.TYPE).orElse(keys.has(SurveyKeys.OPTIONS) ? "choice" : "text");
      question.setKind(SurveyKind.valueOf("SURVEY_KIND_" + type.toUpperCase(Locale.ROOT)));
      if (question.getText().isEmpty()) {
        keys.fault(SurveyKeys.QUESTION, "Each entry of the survey needs a question.");
      } else if (!question.getText().contains(" ")
          && MarkdownValue.hasExtension(question.getText())) {
        keys.fault(
            SurveyKeys.QUESTION,
            Spelling.quote(question.getText())
                + " looks like a file's name, but a question is written out here.");
      }
      if (Stream.concat(
              Stream.of("session", "player", "answered"),
              survey.stream().map(SurveyQuestion::getId))
          .anyMatch(question.getId()::equals)) {
        keys.fault(
            SurveyKeys.ID, "The id " + question.getId() + " is already a column of survey.csv.");
      }
      List<Key<?>> own =
          switch (type) {
            case "choice" -> List.of(SurveyKeys.OPTIONS);
            case "scale" -> List.of(SurveyKeys.MIN, SurveyKeys.MAX, SurveyKeys.LABELS);
            case "number" -> List.of(SurveyKeys.MIN, SurveyKeys.MAX);
            default -> List.of();
          };
      Stream.of(SurveyKeys.OPTIONS, SurveyKeys.MIN, SurveyKeys.MAX, SurveyKeys.LABELS)
          .filter(key -> keys.has(key) && !own.contains(key))
          .forEach(
              key -> keys.fault(key, "A question of type " + type + " has no " + key.name() + "."));
      readAnswers(keys, question);
      survey.add(question.build());
    }
    return survey;
  }

  private static void readAnswers(Section keys, SurveyQuestion.Builder question) {
    boolean scale = question.getKind() == SurveyKind.SURVEY_KIND_SCALE;
    bound(keys, SurveyKeys.MIN, scale).ifPresent(question::setMin);
    bound(keys, SurveyKeys.MAX, scale).ifPresent(question::setMax);
    List<String> options = keys.get(scale ? SurveyKeys.LABELS : SurveyKeys.OPTIONS);
    question.addAllOptions(options);
    if (question.hasMin() && question.hasMax() && question.getMin() >= question.getMax()) {
      keys.fault(SurveyKeys.MAX, "max must be above min.");
    } else if (scale
        && (question.getMin() % 1 != 0
            || question.getMax() % 1 != 0
            || question.getMax() - question.getMin() >= SurveyKeys.MAX_STEPS)) {
      keys.fault(
          SurveyKeys.MAX,
          "A scale has up to "
              + SurveyKeys.MAX_STEPS
              + " whole numbers. For more, use type: number.");
    } else if (scale && !options.isEmpty() && options.size() != 2) {
      keys.fault(SurveyKeys.LABELS, "labels names the two ends, as in [Not at all, Very].");
    } else if (question.getKind() == SurveyKind.SURVEY_KIND_CHOICE
        && (options.size() < 2
            || options.contains("")
            || Set.copyOf(options).size() < options.size())) {
      keys.fault(
          SurveyKeys.OPTIONS,
          "A choice needs two or more different options, as in options: [Yes, No]. Put quotes"
              + " around one that holds a comma.");
    }
  }

  private static Optional<Double> bound(Section keys, Key<BigDecimal> key, boolean scale) {
    return (scale ? Optional.of(keys.get(key)) : keys.find(key, BigDecimal.valueOf(1_000_000)))
        .map(BigDecimal::doubleValue);
  }
}
