package io.whereabouts.bots.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every strategy in the catalogue. */
class StrategyContractTest {
  private static final List<Street> STREETS =
      List.of(
          Street.of("100", "10"),
          Street.of("100", "0"),
          Street.of("7", "7"),
          Street.of("1", "0.3"),
          Street.of("0.000001", "0.000001"),
          Street.of("0.000007", "0.000003"),
          Street.of("1000000", "333333.333333"));

  static List<Strategies.Entry> strategies() {
    return Strategies.builtIn().all();
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void reportsAreAllowedAndRepeatable(Strategies.Entry entry) {
    for (Mechanism mechanism : Mechanisms.builtIn().all()) {
      for (Street street : STREETS) {
        for (Payoff payoff : Payoff.values()) {
          Strategy twin = entry.create();
          for (Match.Decision decision :
              new Match(mechanism, street, payoff, street.delta().equals(street.length()) ? 2 : 3)
                  .play(entry.name(), 4)) {
            assertThat(street.faultOf(decision.report())).isEmpty();
            assertThat(twin.report(decision.situation())).isEqualTo(decision.report());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void anUnknownMechanismAndALongerStreetInThePastDoNoHarm(Strategies.Entry entry) {
    Mechanism mean = Mechanisms.builtIn().find("midpoint-mean").orElseThrow();
    List<PastRound> history =
        new Match(mean, Street.of("1000", "500"), Payoff.COST, 3)
            .play("truthful", 3)
            .get(2)
            .situation()
            .history();
    Street street = Street.of("10", "1");
    Situation.Builder situation =
        Situation.builder(Setting.of(street), Interval.of("9", "10")).history(history);
    assertThat(street.faultOf(entry.create().report(situation.build()))).isEmpty();
    assertThat(street.faultOf(entry.create().report(situation.mechanism(mean).build()))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void noStrategyEverLowersMaxRegretWhereHonestyIsDominant(Strategies.Entry entry) {
    for (Mechanism mechanism : Mechanisms.builtIn().all()) {
      for (Street street : STREETS) {
        if (mechanism.claims(Setting.of(street)).minimaxDominant()) {
          Match match = new Match(mechanism, street, Payoff.MAX_REGRET, 3);
          assertThat(match.play(entry.name(), 15))
              .zipSatisfy(
                  match.play("truthful", 15),
                  (played, honest) ->
                      assertThat(played.loss()).isGreaterThanOrEqualTo(honest.loss()));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void everyStrategyIsNamedAndInTheManual(Strategies.Entry entry) throws IOException {
    assertThat(entry.name()).matches("[a-z0-9]+(-[a-z0-9]+)*");
    assertThat(Strategies.builtIn().find(entry.name())).containsSame(entry);
    assertThat(Files.readString(Path.of("../docs/strategies.md")))
        .contains("| `" + entry.name() + "` |");
  }
}
