package io.whereabouts.rules;

import static io.whereabouts.rules.Rounds.honest;
import static io.whereabouts.rules.Rounds.mechanism;
import static io.whereabouts.rules.Rounds.setting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  static List<String> mechanisms() {
    return BruteForce.DEFINED;
  }

  @ParameterizedTest
  @MethodSource("mechanisms")
  void aLargeGroupAtTheFarEndOfTheLongestStreetIsScoredExactly(String name) {
    Setting setting = setting("1000000", "0.000002");
    Play play = honest("999999.999998", "1000000");
    GroupScore group = Scoring.score(mechanism(name), setting, Collections.nCopies(30_001, play));
    Exact facility = Exact.of(name.equals("constant") ? "500000" : "999999.999999");
    assertThat(group.facility()).isEqualTo(facility);
    assertThat(group.average().cost()).isEqualTo(facility.distanceTo(play.location().exact()));
    assertThat(group.average().minimaxValue()).isEqualTo(Exact.of("0.000001"));
    assertThat(group.maximum().maxRegret()).isEqualTo(Exact.of(1_000_000).minus(facility));
  }

  @ParameterizedTest
  @MethodSource("mechanisms")
  void theSumsOfTheLargestGroupDoNotOverflow(String name) {
    Setting setting = setting("1000000", "0");
    List<Interval> reports =
        Collections.nCopies(Scoring.MAX_PLAYERS, Interval.of("1000000", "1000000"));
    assertThat(mechanism(name).place(setting, reports))
        .isEqualTo(Exact.of(name.equals("constant") ? 500_000 : 1_000_000));
  }

  @ParameterizedTest
  @CsvSource({
    "REGRET, 2, 98",
    "COST, 2, 94",
    "MAX_REGRET, 0.5, 97.5",
    "COST, 0, 100",
    "COST, 1000000000000, 0"
  })
  void pointsFallWithTheLossAndStopAtNought(Payoff payoff, String penalty, String points) {
    PlayerScore score = new PlayerScore(Exact.of(3), Exact.of(1), Exact.of(5), Exact.ZERO);
    assertThat(payoff.points(score, Exact.of(penalty))).isEqualTo(Exact.of(points));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, length",
    "1000000.000001, 1, length",
    "100, 120, longer",
    "100, -1, negative",
    "100, 0.0000001, 6 decimal"
  })
  void aStreetOutsideTheRulesIsRefused(String length, String delta, String message) {
    assertThatThrownBy(() -> Street.of(length, delta))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 4, reversed",
    "-1, 4, off the street",
    "95, 100.000001, off the street",
    "0, 10.000001, wide",
    "0, 0.0000001, 6 decimal",
    "0, 1e30, not a place",
    "0, 1e-200, decimal places"
  })
  void aReportOutsideTheRulesIsRefused(String low, String high, String message) {
    Interval known = Interval.of("1", "2");
    assertThatThrownBy(
            () ->
                Scoring.score(
                    mechanism("constant"),
                    setting("100", "10"),
                    List.of(new Play(known, known.low(), Interval.of(low, high)))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "100.000001", "0.0000001", "2000000000000"})
  void aSpacingOutsideTheRulesIsRefused(String spacing) {
    assertThatThrownBy(() -> mechanism("snapped-median").check(setting("100", "10", spacing)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("spacing");
  }
}
