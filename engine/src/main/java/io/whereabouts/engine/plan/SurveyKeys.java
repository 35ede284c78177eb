package io.whereabouts.engine.plan;

import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueTypes;
import java.math.BigDecimal;
import java.util.List;

/** The keys of a survey's question. */
final class SurveyKeys {
  static final int MAX_STEPS = 11;
  private static final int MAX_QUESTIONS = 100;

  static final Key<String> ID =
      Key.of("id", ValueTypes.name(), "The answers' column in `survey.csv`.")
          .otherwise("`q1`, `q2` and so on");
  static final Key<String> QUESTION =
      Key.of("question", ValueTypes.text(TextKind.SENTENCE), "What subjects are asked.")
          .otherwise("must be given");
  static final Key<String> TYPE =
      Key.of(
              "type",
              ValueTypes.choice("choice", "scale", "number", "text"),
              "The kind of answer. A `scale` has up to "
                  + MAX_STEPS
                  + " whole numbers, and a `text` takes 2,000 characters.")
          .otherwise("`choice` if there are `options`, or else `text`");
  static final Key<List<String>> OPTIONS =
      Key.of("options", ValueTypes.words(), "The two or more answers of a `choice`.");
  static final Key<BigDecimal> MIN =
      Key.of("min", ValueTypes.decimal(), "The lowest answer of a `scale` or a `number`.")
          .byDefault("1")
          .otherwise("`1` for a scale");
  static final Key<BigDecimal> MAX =
      Key.of("max", ValueTypes.decimal(), "The highest answer of a `scale` or a `number`.")
          .byDefault("7")
          .otherwise("`7` for a scale");
  static final Key<List<String>> LABELS =
      Key.of("labels", ValueTypes.words(), "Words for the two ends of a `scale`.");
  static final Key<Boolean> REQUIRED =
      Key.of("required", ValueTypes.yesOrNo(), "Whether it must be answered.").byDefault("no");

  static final Key<Entries> SURVEY =
      Key.of(
          "survey",
          ValueTypes.list(
              MAX_QUESTIONS,
              "- {id: age, type: number, question: How old are you?}",
              List.of(ID, QUESTION, TYPE, OPTIONS, MIN, MAX, LABELS, REQUIRED)),
          "Questions after the last round, each with the [keys for a"
              + " question](#keys-for-a-survey-question).");

  private SurveyKeys() {}
}
