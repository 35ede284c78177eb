package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedComparisonsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seats: 8, treatments: [{}, {delta: 5}]  | 2 matching groups against 2, the least p is 0.333. It takes 16 seats
          seats: 14, treatments: [{}, {delta: 5}] | 4 matching groups against 3, the least p is 0.057
          seats: 16, treatments: [{}, {delta: 5}] |
          seats: 2, treatments: [{}, {delta: 5}]  | 1 matching group against 0, the least p is 1.000
          seats: 22, treatments: [{}, {delta: 5}, {delta: 2}] |
          seats: 18, treatments: [{}, {group_size: 4}]        | 3 matching groups against 3, the least p is 0.100. It takes 24 seats
          seats: 20, deals: common, treatments: [{}, {delta: 5}] | with 5 pairs, the least p is 0.063
          seats: 10, blocks: [{}, {delta: 5}]     | 5 matching groups playing both, the least p is 0.063. It takes 12 seats
          seats: 12, blocks: [{}, {delta: 5}]     |
          seats: 2, blocks: [{rounds: 1}, {rounds: 2}, {delta: 5, practice: yes}] |
          seats: 8, study: pooled, treatments: [{}, {delta: 5}] |
          treatments: [{}, {delta: 5}]            |
          """)
  void aDesignThatCannotReachFivePerCentIsWarnedOf(String keys, String warning) {
    String found =
        read(keys).warnings().stream()
            .map(Problem::getMessage)
            .filter(message -> message.contains("p < 0.05"))
            .collect(Collectors.joining());
    assertThat(found).contains(warning == null ? "" : warning);
    assertThat(found.isEmpty()).isEqualTo(warning == null);
  }

  @Test
  void blocksAreNamedByTheirMechanismUnlessTheirOtherRulesDiffer() {
    SessionFile file =
        read(
            "mechanism: constant, blocks: [{practice: yes}, {}, {delta: 5}, {rounds: 2},"
                + " {mechanism: midpoint-mean}]");
    assertThat(PlannedComparisons.mechanismsByBlock(file.plan().getExperiment().getTreatments(0)))
        .containsExactly(
            "", "constant (block 2)", "constant (block 3)", "constant (block 2)", "midpoint-mean");
  }

  private static SessionFile read(String keys) {
    SessionFile file =
        SessionFile.read("{experiment: lab, group_size: 2, " + keys + "}", Mechanisms.builtIn());
    assertThat(file.problems()).isEmpty();
    return file;
  }
}
