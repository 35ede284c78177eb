package io.whereabouts.bots.kit;

import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Answers an experiment's quiz from what each question gives, as a subject must. */
public final class QuizAnswers {
  private QuizAnswers() {}

  /**
   * The index of the right choice. It is 0, a guess, for the experimenter's own question and for
   * one about a mechanism that is not among these.
   */
  public static int choice(QuizQuestion question, Mechanisms mechanisms) {
    OptionalDouble answer = answer(question, mechanisms);
    return answer.isEmpty()
        ? 0
        : IntStream.range(0, question.getChoicesCount())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    index -> Math.abs(question.getChoices(index) - answer.getAsDouble())))
            .orElse(0);
  }

  private static OptionalDouble answer(QuizQuestion question, Mechanisms mechanisms) {
    List<Double> given = question.getNumbersList();
    return switch (question.getTopic()) {
      case QUIZ_TOPIC_FACILITY ->
          Situations.find(question.getRules(), mechanisms).stream()
              .mapToDouble(
                  mechanism ->
                      mechanism
                          .place(
                              Situations.setting(question.getRules())
                                  .withDraw(Math.max(1, question.getDraw().getNumber())),
                              question.getReportsList().stream().map(Wire::fromProto).toList())
                          .toDouble())
              .findFirst();
      case QUIZ_TOPIC_COST -> OptionalDouble.of(Math.abs(given.get(0) - given.get(1)));
      case QUIZ_TOPIC_REGRET -> OptionalDouble.of(regret(given.get(0), given.get(1), given.get(2)));
      case QUIZ_TOPIC_MAX_REGRET ->
          OptionalDouble.of(
              Math.max(
                  regret(given.get(0), given.get(2), given.get(3)),
                  regret(given.get(1), given.get(2), given.get(4))));
      case QUIZ_TOPIC_POINTS -> OptionalDouble.of(points(question.getRules(), given));
      default -> OptionalDouble.empty();
    };
  }

  private static double regret(double location, double facility, double best) {
    return Math.abs(location - facility) - Math.abs(location - best);
  }

  private static double points(Rules rules, List<Double> given) {
    double par = rules.getParPoints() ? given.get(1) : 0;
    return Math.min(200, Math.max(0, 100 + rules.getPenalty() * (par - given.get(0))));
  }
}
