package io.whereabouts.engine.quiz;

import io.whereabouts.proto.v1.QuizQuestion;
import java.util.List;

/**
 * One attempt's questions.
 *
 * @param answers the index of each right choice
 */
public record Quiz(List<QuizQuestion> questions, List<Integer> answers) {
  static Quiz of(List<Question> questions) {
    return new Quiz(
        questions.stream().map(Question::asked).toList(),
        questions.stream().map(Question::answer).toList());
  }
}
