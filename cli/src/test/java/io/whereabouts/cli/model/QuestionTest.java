package io.whereabouts.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionTest {
  private static final Rules RULES = Rules.newBuilder().setLength(50).setDelta(0.3).build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"low\": 0.1, \"high\": 0.4}",
        "Not {\"low\": 9, \"high\": 9}, but\n```json\n{\"high\": \"0.4\", \"low\": 1e-1}\n```",
        "<think>{\"low\": 9, \"high\": 9}</think>{\"report\": {\"low\": 0.1, \"high\": 0.4}}"
      })
  void theLastObjectIsTheAnswer(String answer) throws Exception {
    SubmitRequest read = Question.report(1, RULES).read(answer);

    assertThat(List.of(read.getReport().getLow(), read.getReport().getHigh()))
        .containsExactly(0.1, 0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I report 1 to 1.2                             | does not end with a JSON object
          <think>{"low": 1, "high": 1}                  | does not end with a JSON object
          {"low": 1, "high": 1} or rather {"low": 2,    | does not end with a JSON object
          {"low": 1 "high": 1}                          | not valid JSON
          {"low": 1}                                    | no value for "high"
          {"low": [1], "high": 1}                       | no value for "low"
          {"low": NaN, "high": 1}                       | number from 0 to 50
          {"low": "1,2", "high": 1}                     | number from 0 to 50
          {"low": -0.1, "high": 0}                      | number from 0 to 50
          {"low": 50, "high": 1e999}                    | number from 0 to 50
          {"low": 1.1, "high": 1}                       | greater than
          {"low": 1, "high": 1.300001}                  | the most allowed is 0.3
          """)
  void anUnfitReportIsNeverRepaired(String answer, String why) {
    assertThatThrownBy(() -> Question.report(1, RULES).read(answer)).hasMessageContaining(why);
  }

  @Test
  void aPointComesWithTheGuessAndTheBeliefThatTheRulesAskFor() throws Exception {
    Rules rules =
        RULES.toBuilder()
            .setPointReports(true)
            .setGuess(true)
            .setBelief(BeliefTopic.BELIEF_TOPIC_HONESTY)
            .build();

    SubmitRequest read =
        Question.report(1, rules).read("{\"point\": 7, \"guess\": 8, \"belief\": 90}");

    assertThat(List.of(read.getReport().getHigh(), read.getGuess(), read.getBelief()))
        .containsExactly(7.0, 8.0, 90.0);
  }

  @Test
  void aQuizIsAnsweredByLetters() throws Exception {
    QuizQuestion ofThree = QuizQuestion.newBuilder().addAllChoices(List.of(1.0, 2.0, 3.0)).build();
    Question<List<Integer>> quiz = Question.quiz(List.of(ofThree, ofThree));

    assertThat(quiz.read("{\"2\": \"a\", \"1\": \"C\"}")).containsExactly(2, 0);
    assertThatThrownBy(() -> quiz.read("{\"1\": \"D\", \"2\": \"A\"}"))
        .hasMessageContaining("\"1\" must be one of \"A\", \"B\", \"C\"");
  }
}
