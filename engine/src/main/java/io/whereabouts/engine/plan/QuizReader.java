package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.OwnQuestion;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads which questions an experiment's quiz has. */
final class QuizReader {
  private QuizReader() {}

  static void read(Section top, List<Section> treatments, Experiment.Builder experiment) {
    boolean generated = top.get(QuizKeys.GENERATED);
    experiment.setQuizNumbers(generated ? "new" : "none");
    for (int index = 0; index < treatments.size(); index++) {
      Section keys = treatments.get(index);
      boolean hasOwn = keys.has(QuizKeys.QUESTIONS);
      if (hasOwn && !experiment.getQuiz()) {
        keys.fault(
            QuizKeys.QUESTIONS,
            "With quiz: no, nobody would be asked the quiz_questions. To ask only these, use"
                + " quiz_generated: no in its place.");
      } else if (!hasOwn && !generated && experiment.getQuiz()) {
        top.fault(
            QuizKeys.GENERATED,
            "With quiz_generated: no, every treatment needs quiz_questions. For no quiz at all, use"
                + " quiz: no.");
      }
      experiment.getTreatmentsBuilder(index).addAllQuizQuestions(questions(keys));
    }
  }

  private static List<OwnQuestion> questions(Section treatment) {
    List<OwnQuestion> questions = new ArrayList<>();
    for (Section keys : treatment.entries(QuizKeys.QUESTIONS)) {
      String id = keys.find(QuizKeys.ID).orElse("q" + (questions.size() + 1));
      String text = keys.find(QuizKeys.QUESTION).orElse("");
      List<String> options = keys.get(QuizKeys.OPTIONS);
      if (questions.stream().anyMatch(earlier -> earlier.getQuestion().getId().equals(id))) {
        keys.fault(QuizKeys.ID, "Two quiz questions have the id " + id + ".");
      }
      if (text.isEmpty()) {
        keys.fault(QuizKeys.QUESTION, "Each entry of quiz_questions needs a question.");
      }
      QuizQuestion.Builder question =
          QuizQuestion.newBuilder()
              .setTopic(QuizTopic.QUIZ_TOPIC_OWN)
              .setId(id)
              .setText(text)
              .addAllOptions(options);
      IntStream.rangeClosed(1, options.size()).forEach(question::addChoices);
      questions.add(
          OwnQuestion.newBuilder()
              .setQuestion(question)
              .setAnswer(answer(keys, options))
              .setHint(keys.find(QuizKeys.HINT).orElse(""))
              .build());
    }
    return questions;
  }

  private static int answer(Section keys, List<String> options) {
    if (options.size() < 2 || options.contains("") || Set.copyOf(options).size() < options.size()) {
      keys.fault(
          QuizKeys.OPTIONS,
          "A quiz question needs two or more different options, as in options: [Yes, No]. Put"
              + " quotes around one that holds a comma.");
      return 0;
    }
    String answer = keys.find(QuizKeys.ANSWER).orElse("");
    List<String> meant =
        options.contains(answer)
            ? List.of(answer)
            : options.stream().filter(answer::equalsIgnoreCase).toList();
    if (meant.size() != 1) {
      keys.fault(
          QuizKeys.ANSWER,
          (answer.isEmpty()
                  ? "A quiz question needs an answer."
                  : "The answer " + Spelling.quote(answer) + " is not one of the options.")
              + " Write the right option out in full: "
              + String.join(" or ", options.stream().map(Spelling::quote).toList())
              + ".");
      return 0;
    }
    return options.indexOf(meant.get(0));
  }
}
