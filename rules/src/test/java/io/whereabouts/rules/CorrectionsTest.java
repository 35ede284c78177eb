package io.whereabouts.rules;

import static io.whereabouts.rules.Rounds.honest;
import static io.whereabouts.rules.Rounds.mechanism;
import static io.whereabouts.rules.Rounds.setting;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The places where the paper's text misleads, or where a claim has a limit. */
class CorrectionsTest {
  @Test
  void maxRegretOfAnEvenGroupCountsTheUpperMedian() {
    RegretCurve curve =
        Objective.AVERAGE.curve(List.of(Interval.of("0", "0"), Interval.of("2", "2")));
    assertThat(curve.at(Exact.of(5))).isEqualTo(Exact.of(3));
    assertThat(curve.minimaxLocation()).isEqualTo(Exact.of(2));
  }

  @Test
  void theMinimaxLocationNeedsNoEndpointInsideTheMedianStretch() {
    RegretCurve curve = Objective.AVERAGE.curve(List.of(Interval.of("2", "4")));
    assertThat(curve.minimaxLocation()).isEqualTo(Exact.of(3));
    assertThat(curve.minimaxValue()).isEqualTo(Exact.of(1));
  }

  @Test
  void theBoundOfAlgorithmOneLapsesWithAWarningWhenTheGridMissesTheEnd() {
    Setting setting = setting("15", "8");
    List<Play> plays = new ArrayList<>(Collections.nCopies(6, honest("8", "15")));
    plays.addAll(Collections.nCopies(5, honest("15", "15")));
    GroupScore group = Scoring.score(mechanism("equispaced-median"), setting, plays);
    assertThat(group.facility()).isEqualTo(Exact.of(8));
    assertThat(group.average().excess()).isEqualTo(Exact.of(77).dividedBy(12));
    Claims claims = mechanism("equispaced-median").claims(setting);
    assertThat(claims.excessBounds()).isEmpty();
    assertThat(claims.warnings()).singleElement().asString().contains("snapped-median");
    assertThat(mechanism("snapped-median").claims(setting).bound(Objective.AVERAGE))
        .contains(Exact.of(6));
    assertThat(Scoring.score(mechanism("snapped-median"), setting, plays).average().excess())
        .isLessThanOrEqualTo(Exact.of(6));
  }

  @ParameterizedTest
  @CsvSource({
    "equispaced-median, 100, 10, AVERAGE, 7.5",
    "equispaced-phantom-half, 90, 60, MAXIMUM, 45",
    "equispaced-phantom-half, 90, 60.000001, MAXIMUM,",
    "constant, 100, 10, MAXIMUM, 50",
    "minimax-average, 100, 10, AVERAGE, 0",
    "minimax-maximum, 100, 10, MAXIMUM, 0"
  })
  void boundsAreClaimedJustWhereTheyAreProven(
      String name, String length, String delta, Objective objective, String bound) {
    assertThat(mechanism(name).claims(setting(length, delta)).bound(objective))
        .isEqualTo(Optional.ofNullable(bound).map(Exact::of));
  }

  @ParameterizedTest
  @CsvSource({
    // Both grid points are inside, so the left one wins though the report leans right.
    "10, 39, 47, 40",
    // Only one is inside, so the side that the report leans to wins.
    "10, 41, 46, 45",
    "10, 41, 44, 40",
    // A tie goes inside the report, or else left.
    "10, 42.5, 46, 45",
    "10, 42.5, 42.5, 40",
    // Binary fractions break these ties the other way.
    "0.3, 0.525, 0.525, 0.45",
    "0.7, 1.225, 1.225, 1.05"
  })
  void votesFollowAlgorithmOneExactly(String delta, String low, String high, String vote) {
    Voting voting = mechanism("equispaced-median").voting(setting("100", delta)).orElseThrow();
    assertThat(voting.vote(Interval.of(low, high))).isEqualTo(Exact.of(vote));
  }

  @Test
  void aFinerGridClaimsNothingBecauseALieCanPay() {
    Setting setting = setting("100", "8", "2");
    Mechanism snapped = mechanism("snapped-median");
    assertThat(snapped.claims(setting).minimaxDominant()).isFalse();
    // The others confine the facility to [4, 8], and honesty sends it to the end of that range.
    Interval known = Interval.of("4", "12");
    assertThat(maxRegret(snapped, setting, known, known)).isEqualTo(Exact.of(4));
    assertThat(maxRegret(snapped, setting, known, Interval.of("6", "6"))).isEqualTo(Exact.of(2));
  }

  private static Exact maxRegret(
      Mechanism mechanism, Setting setting, Interval known, Interval report) {
    List<Play> plays =
        List.of(new Play(known, known.low(), report), honest("4", "4"), honest("8", "8"));
    return Scoring.score(mechanism, setting, plays).players().get(0).maxRegret();
  }
}
