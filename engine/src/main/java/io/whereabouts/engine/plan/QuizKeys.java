package io.whereabouts.engine.plan;

import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;

/** The keys of the experimenter's own quiz questions. */
final class QuizKeys {
  private static final int MAX_QUESTIONS = 20;

  static final Key<String> ID =
      Key.of("id", ValueTypes.name(), "The question's name in `quiz.csv`.")
          .otherwise("`q1`, `q2` and so on");
  static final Key<String> QUESTION =
      Key.of("question", ValueTypes.text(TextKind.SENTENCE), "What subjects are asked.")
          .otherwise("must be given");
  static final Key<List<String>> OPTIONS =
      Key.of("options", ValueTypes.words(), "Two or more answers, which are shown in this order.")
          .otherwise("must be given");
  static final Key<String> ANSWER =
      Key.of("answer", ValueTypes.text(TextKind.OPTION), "The right option, as it is written.")
          .otherwise("must be given");
  static final Key<String> HINT =
      Key.of("hint", ValueTypes.text(TextKind.SENTENCE), "Shown after a wrong answer.");

  static final Key<Entries> QUESTIONS =
      Key.of(
          "quiz_questions",
          ValueTypes.list(
              MAX_QUESTIONS,
              "- {question: Is practice paid?, options: [It is, It is not], answer: It is not}",
              List.of(ID, QUESTION, OPTIONS, ANSWER, HINT)),
          "Your own questions at the end of the quiz, each with the [keys for a quiz"
              + " question](#keys-for-a-quiz-question). A treatment's list replaces the top's.");
  static final Key<Boolean> GENERATED =
      Key.of(
              "quiz_generated",
              ValueTypes.yesOrNo(),
              "Whether the quiz has the [questions made from the rules](instructions.md#the-quiz),"
                  + " besides any `quiz_questions`.")
          .byDefault("yes");

  private QuizKeys() {}
}
