package io.whereabouts.bots.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each strategy says of itself. */
class StrategiesTest {
  private static final Street STREET = Street.of("100", "10");

  private static Match match(String mechanism, Payoff payoff, int players) {
    return new Match(Mechanisms.builtIn().find(mechanism).orElseThrow(), STREET, payoff, players);
  }

  private static double totalLoss(List<Match.Decision> decisions) {
    return decisions.stream().mapToDouble(decision -> decision.loss().toDouble()).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "truthful, 41, 49, 41, 49",
    "midpoint, 41, 48, 44.5, 44.5",
    "midpoint, 0, 0.000003, 0.000001, 0.000001",
    "exaggerate, 36, 44, 26, 34",
    "exaggerate, 45, 55, 45, 55",
    "exaggerate, 80, 88, 92, 100",
    "best-response, 41, 49, 41, 49",
    "endpoint, 36, 44, 36, 36",
    "endpoint, 60, 64, 64, 64",
    "extreme, 36, 44, 0, 0",
    "extreme, 50, 54, 100, 100",
    "fivefold, 41, 49, 25, 25",
    "fivefold, 60, 70, 100, 100",
    "rounder, 41, 48, 40, 40",
    "rounder, 93, 99, 100, 100"
  })
  void aFirstReportIsAsDescribed(String name, String low, String high, String from, String to) {
    Situation situation =
        Situation.builder(Setting.of(STREET), Interval.of(low, high))
            .mechanism(Mechanisms.builtIn().find("midpoint-mean").orElseThrow())
            .build();
    assertThat(Strategies.builtIn().find(name).orElseThrow().create().report(situation))
        .isEqualTo(Interval.of(from, to));
  }

  @Test
  void randomCoversTheStreetAndEveryWidth() {
    List<Interval> reports =
        match("constant", Payoff.COST, 1).play("random", 300).stream()
            .map(Match.Decision::report)
            .toList();
    assertThat(reports.stream().map(Interval::width).distinct()).hasSize(11);
    assertThat(reports.stream().map(report -> report.midpoint().floor() / 10))
        .contains(0L, 3L, 6L, 9L);
  }

  @ParameterizedTest
  @EnumSource(Payoff.class)
  void bestResponseBeatsHonestyUnderTheMean(Payoff payoff) {
    Match match = match("midpoint-mean", payoff, 4);
    assertThat(totalLoss(match.play("best-response", 200)))
        .isLessThan(0.9 * totalLoss(match.play("truthful", 200)));
  }

  @Test
  void bestResponseStillGainsWhenItThinsALargeGroup() {
    Match match = match("midpoint-mean", Payoff.REGRET, 120);
    assertThat(totalLoss(match.play("best-response", 40)))
        .isLessThan(0.5 * totalLoss(match.play("truthful", 40)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"equispaced-median", "equispaced-phantom-half", "constant"})
  void bestResponseIsHonestWhereNoLieLowersMaxRegret(String mechanism) {
    assertThat(match(mechanism, Payoff.MAX_REGRET, 3).play("best-response", 200))
        .allSatisfy(
            decision -> assertThat(decision.report()).isEqualTo(decision.situation().known()));
  }

  @Test
  void noTwoStrategiesPlayAlike() {
    assertThat(
            Strategies.builtIn().names().stream()
                .map(
                    name ->
                        match("midpoint-mean", Payoff.REGRET, 3).play(name, 20).stream()
                            .map(Match.Decision::report)
                            .toList()))
        .hasSizeGreaterThanOrEqualTo(12)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bayesian",
        "fictitious-play",
        "minimax-regret",
        "logit",
        "hedge",
        "exp3",
        "tracker"
      })
  void thoseThatReasonOrLearnBeatHonestyUnderTheMean(String name) {
    Match match = match("midpoint-mean", Payoff.MAX_REGRET, 5);
    assertThat(totalLoss(match.play(name, 120)))
        .isLessThan(0.9 * totalLoss(match.play("truthful", 120)));
  }

  @Test
  void rounderReportsGridPoints() {
    assertThat(match("equispaced-median", Payoff.COST, 3).play("rounder", 30))
        .allSatisfy(
            decision -> {
              assertThat(decision.report().low().millionths() % 5_000_000).isZero();
              assertThat(
                      decision
                          .report()
                          .midpoint()
                          .distanceTo(decision.situation().known().midpoint())
                          .toDouble())
                  .isLessThanOrEqualTo(2.5);
            });
  }
}
