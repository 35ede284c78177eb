package io.whereabouts.cli.materials;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyScreensTest {
  private static List<Chapter> chapters(String keys) {
    SessionFile file = SessionFile.read("{" + keys + "}", Mechanisms.builtIn());
    assertThat(file.problems()).isEmpty();
    return StudyScreens.of(file.plan(), Mechanisms.builtIn());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quiz: no, group_size: 1, seconds_per_reveal: 0",
        "quiz_attempts: 1, dropout_after: 1, on_dropout: end, study: one",
        "seconds_per_round: none, group_size: all, matching_group: 60, rounds: 2",
        "bots_per_group: 4, reports: point, guess: yes, feedback: own, length: 1",
        "delta: 0, points: par, mechanism: shifted-median, fill_with: random, seats: 10",
        "group_size: 2, matching: perfect-stranger, matching_group: 4, rounds: 3, delta: 100",
        "quiz_generated: no, quiz_questions: [{question: A, options: [B, C], answer: C}]",
        "survey: [{question: A, type: number, max: -3, required: yes}, {question: B, type: scale}]",
        "order: counterbalanced, treatments: [{group_size: 2}, {blocks: [{rounds: 1}, {rounds: 2},"
            + " {rounds: 3}]}]"
      })
  void anyDesignIsPlayedFromItsInstructionsToItsPayment(String keys) {
    for (String venue : List.of("lab", "online")) {
      assertThat(chapters("experiment: " + venue + ", " + keys).get(1).screens())
          .map(Screen::title)
          .containsSubsequence(
              "Instructions", "Part 1: making a report", "Part 1: the result", "Payment");
    }
  }

  @Test
  void everyTreatmentOrderAndTaskHasItsScreens() {
    List<Chapter> chapters =
        chapters(
            "experiment: lab, order: counterbalanced, blocks: [{rounds: 1}, {rounds: 2}],"
                + " treatments: [{name: a}, {name: b, belief: position}], survey: [{question: A}],"
                + " price_lists: [{type: risk}, {type: ambiguity, prize: 2}],"
                + " payment: {currency: EUR, per_point: 1, belief_prize: 1}");
    assertThat(chapters)
        .map(Chapter::title)
        .containsExactly(
            "Arrival and consent",
            "Treatment a, order 1 of 2",
            "Treatment a, order 2 of 2",
            "Treatment b, order 1 of 2",
            "Treatment b, order 2 of 2",
            "Between the last round and the payment",
            "Missed rounds and other endings");
    assertThat(chapters.get(5).screens())
        .map(Screen::title)
        .containsExactly("Price list 1", "Price list 2", "Survey");
    assertThat(chapters.get(6).screens())
        .map(Screen::title)
        .contains("A round that was missed", "A round that the experimenter cut short");
  }

  @Test
  void nothingComesFromTheStudysOwnSeed() {
    assertThat(chapters("experiment: online, rounds: 1, seed: 1"))
        .isEqualTo(chapters("experiment: online, rounds: 1, seed: 2"));
  }
}
