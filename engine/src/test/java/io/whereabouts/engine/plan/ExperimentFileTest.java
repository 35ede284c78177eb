package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentFileTest {
  private static SessionFile read(String lines) {
    return SessionFile.read(lines.replace('/', '\n'), Mechanisms.builtIn());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "group_size: 3/matching: perfect-stranger/matching_group: 9/rounds: 5|line 3: For 9"
            + " subjects in groups of 3, the most perfect-stranger rounds that can be scheduled is"
            + " 4",
        "matching: stranger|line 2: Set matching_group",
        "matching_group: 7|line 2: Set matching_group",
        "seats: 7|Use a multiple of 5",
        "payment: {currency: euros, per_point: 1}|currency cannot be",
        "payment: {show_up: 5, per_point: 1}|payment needs currency",
        "payment: 5|takes keys of its own",
        "payment: {currency: JPY, per_point: 1, show_up: 0.5}|can be paid in JPY",
        "payment: {currency: EUR, per_point: 1, rounds: 11}|more than the 10",
        "payment: {currency: EUR, per_point: 1, show_up: 5, cap: 4}|cap is below",
        "feedback: own/what_if: yes|line 3: A what-if would give away",
        "treatments:/- name: a/- name: a|line 4: Two treatments",
        "treatments:/- seats: 5|line 3: There is no key",
        "practice: yes|Every round is practice",
        "survey:/- type: number|line 3: Each entry of the survey needs a question",
        "survey:/- {question: a, type: choice}|two or more",
        "survey:/- {question: a, id: player}|already a column",
        "consent: missing.md|was not found",
        "instructions: You get {dleta}|Did you mean delta?",
        "quiz_questions:/- {options: [a, b], answer: a}|line 3: Each entry of quiz_questions needs",
        "quiz_questions:/- {question: a, options: [a], answer: a}|two or more",
        "quiz_questions:/- {question: a, options: [a, b]}|needs an answer",
        "quiz_questions:/- {question: a, options: [a, b], answer: 2}|is not one of the options",
        "quiz: no/quiz_questions: [{question: a, options: [a, b], answer: a}]|nobody would be"
            + " asked",
        "quiz_generated: no|every treatment needs quiz_questions",
        "mechanism: midpoint-mean/description: menu|line 3: A menu would not be a true description",
        "room: lab|room and roster go together",
        "bots_per_group: 5|less than group_size"
      })
  void aFaultyDesignIsRefusedAtItsLine(String lines, String message) {
    assertThat(SessionFile.describe("f", read("experiment: lab/" + lines).problems()))
        .contains(message)
        .hasLineCount(1);
  }

  @Test
  void anExperimentsKeyIsNotSilentlyIgnoredInAnOrdinarySession() {
    assertThat(read("quiz: yes/feedback: own").problems())
        .hasSize(2)
        .allMatch(problem -> problem.getMessage().contains("Add experiment:"));
  }

  @Test
  void adviceThatIsNotTrueAndTreatmentsThatDoNotDifferAreWarnedOf() {
    assertThat(
            SessionFile.describe(
                "f",
                read("experiment: lab/advice: yes/treatments: [{name: a}, {name: b}]").warnings()))
        .contains("may mislead", "are the same");
  }

  @ParameterizedTest
  @CsvSource({"online,JPY,true", "online,EUR,true", "online,USD,false", "lab,JPY,false"})
  void aCurrencyThatProlificDoesNotPayIsWarnedOfOnline(
      String venue, String currency, boolean warned) {
    SessionFile file =
        read("experiment: %s/payment: {currency: %s, per_point: 2}".formatted(venue, currency));
    assertThat(SessionFile.describe("f", file.warnings()).contains("line 2: Prolific pays only"))
        .isEqualTo(warned);
  }

  @Test
  void markdownIsFilledInAndCarriesNoMarkupOfItsOwn() {
    assertThat(
            read("experiment: lab/instructions: '**{delta}** <script>x [a](javascript:x)'")
                .plan()
                .getExperiment()
                .getTreatments(0)
                .getInstructionsHtml())
        .contains("<strong>10</strong>", "&lt;script&gt;")
        .doesNotContain("javascript:");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 1",
    "12, 2, 11",
    "6, 3, 1",
    "9, 3, 4",
    "12, 3, 4",
    "16, 4, 5",
    "25, 5, 6",
    "24, 3, 8",
    "200, 5, 8"
  })
  void perfectStrangersNeverMeetTwice(int people, int size, int least) {
    List<List<Integer>> rounds = PerfectStrangerSchedule.schedule(people, size, 12);
    assertThat(rounds).hasSizeGreaterThanOrEqualTo(least);
    Set<Set<Integer>> pairs = new HashSet<>();
    for (List<Integer> order : rounds) {
      assertThat(order)
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, people).boxed().toList());
      for (int one = 0; one < people; one++) {
        for (int other = one - one % size; other < one; other++) {
          assertThat(pairs.add(Set.of(order.get(one), order.get(other)))).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void counterbalancedBlocksComeEquallyOftenInEachPlaceAndAfterEachOther(int blocks) {
    Experiment experiment =
        read("experiment: lab/order: counterbalanced/blocks:" + "/- rounds: 1".repeat(blocks))
            .plan()
            .getExperiment();
    Map<String, Integer> counts = new HashMap<>();
    for (List<Integer> order : ExperimentDesign.orders(experiment, experiment.getTreatments(0))) {
      for (int place = 0; place < blocks; place++) {
        counts.merge(order.get(place) + " at " + place, 1, Integer::sum);
        if (place > 0) {
          counts.merge(order.get(place) + " after " + order.get(place - 1), 1, Integer::sum);
        }
      }
    }
    assertThat(counts.values())
        .hasSize(blocks * blocks + blocks * (blocks - 1))
        .containsOnly(blocks % 2 + 1);
  }

  @Test
  void aPaymentIsRoundedOnceAndHalfUp() {
    Terms terms = Terms.newBuilder().setCurrency("USD").setPerPoint("0.001").build();
    assertThat(ExperimentDesign.total(terms, BigDecimal.ONE, new BigDecimal("5")))
        .hasToString("1.01");
    assertThat(ExperimentDesign.total(terms, BigDecimal.ONE, new BigDecimal("4.999999999")))
        .hasToString("1.00");
  }
}
