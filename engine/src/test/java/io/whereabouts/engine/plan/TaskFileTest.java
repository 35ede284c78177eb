package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanisms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskFileTest {
  /** EUR{ opens a payment. */
  private static SessionFile read(String lines) {
    return SessionFile.read(
        ("experiment: lab/" + lines)
            .replace("EUR{", "payment: {currency: EUR, per_point: 0.01, ")
            .replace('/', '\n'),
        Mechanisms.builtIn());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "belief: honesty|line 2: A belief is paid, so add belief_prize",
        "EUR{belief_prize: 2}|line 2: No paid round asks for a belief",
        "belief: position/EUR{belief_prize: 0}|must be above 0",
        "belief: position/EUR{belief_prize: 0.005}|can be paid in EUR",
        "belief: position/group_size: 1/EUR{belief_prize: 1}|at least 2",
        "belief: position/rounds: 1/EUR{belief_prize: 1}|at least 2 paid rounds",
        "belief: position/EUR{belief_prize: 1, rounds: 10}|at least 11 paid rounds",
        "price_lists: [{type: risk}]|line 2: Price lists are paid",
        "seconds_per_list: 60|goes with price_lists",
        "EUR{}/price_lists:/- prize: 3|line 4: Each price list needs type",
        "EUR{}/price_lists:/- type: ambiguity|line 4: A list of type ambiguity needs a prize",
        "EUR{}/price_lists: [{type: risk, prize: 3}]|risk has no prize",
        "EUR{}/price_lists: [{type: risk, safe_high: 3}]|Give all of",
        "EUR{}/price_lists: [{type: risk, safe_high: 5, safe_low: 4, risky_high: 5, risky_low:"
            + " 1}]|must rise",
        "payment: {currency: JPY, per_point: 1}/price_lists: [{type: risk}]|cannot be paid in JPY"
      })
  void aFaultyTaskIsRefusedAtItsLine(String lines, String message) {
    assertThat(SessionFile.describe("f", read(lines).problems())).contains(message).hasLineCount(1);
  }

  @Test
  void aClassHasNoBeliefs() {
    assertThat(SessionFile.read("belief: honesty", Mechanisms.builtIn()).problems().toString())
        .contains("is for an experiment");
  }

  @Test
  void theMostPayCountsEachPrizeOnceAndALowerCapIsWarnedOf() {
    String tasks = "belief: honesty/price_lists: [{type: risk}, {type: ambiguity, prize: 3}]/";
    SessionFile free = read(tasks + "EUR{show_up: 5, belief_prize: 2, cap: 19.85}");
    // 5, nine rounds of 1, the prize of 2, and 3.85.
    assertThat(ExperimentDesign.most(free.plan().getExperiment())).hasToString("19.85");
    assertThat(free.warnings().toString()).doesNotContain("The cap");
    assertThat(read(tasks + "EUR{show_up: 5, belief_prize: 2, cap: 15}").warnings().toString())
        .contains("A cap of 19.85 never would");
  }
}
