package io.whereabouts.rules.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.MechanismException;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final Setting USUAL = Setting.of(Street.of("100", "10"));

  private static Mechanism named(String name) {
    return Mechanisms.builtIn().find(name).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "equispaced-median, true, false, 7.5,",
    "equispaced-phantom-half, true, false, , 28.75",
    "snapped-median, true, false, 7.5,",
    "constant, true, true, 50, 50",
    "midpoint-median, false, false, ,",
    "midpoint-phantom-half, false, false, ,",
    "midpoint-mean, false, false, ,",
    "minimax-average, false, false, 0,",
    "minimax-maximum, false, false, , 0",
    "split-median, true, false, 7.5,",
    "snapped-phantom-half, true, false, , 26.25"
  })
  void anAuditAgreesWithTheTableOfMechanisms(
      String name, boolean minimax, boolean veryWeak, String average, String maximum) {
    for (int players : new int[] {2, 3, 4, 11}) {
      Audit audit = Audit.of(named(name), USUAL, players, 0.04, 1);
      assertThat(audit.lieAgainstMinimaxDominance().isEmpty())
          .as("%d players", players)
          .isEqualTo(minimax);
      assertThat(audit.lieAgainstVeryWeakDominance().isEmpty())
          .as("%d players", players)
          .isEqualTo(veryWeak);
      assertThat(audit.worstCase(Objective.AVERAGE).excess())
          .isLessThanOrEqualTo(Exact.of(average == null ? "100" : average));
      assertThat(audit.worstCase(Objective.MAXIMUM).excess())
          .isLessThanOrEqualTo(Exact.of(maximum == null ? "100" : maximum));
      Stream.of(audit.lieAgainstMinimaxDominance(), audit.lieAgainstVeryWeakDominance())
          .flatMap(Optional::stream)
          .forEach(lie -> assertPays(named(name), USUAL, lie));
    }
  }

  /** Plays the witness through the scoring that sessions use. */
  private static void assertPays(Mechanism mechanism, Setting setting, Lie lie) {
    List<Exact> losses =
        Stream.of(lie.known(), lie.report())
            .map(
                report -> {
                  List<Play> plays =
                      new ArrayList<>(
                          lie.others().stream()
                              .map(other -> new Play(other, other.low(), other))
                              .toList());
                  plays.add(
                      lie.seat(),
                      new Play(lie.known(), lie.location().orElse(lie.known().low()), report));
                  PlayerScore score =
                      Scoring.score(mechanism, setting, plays).players().get(lie.seat());
                  return lie.location().isPresent() ? score.cost() : score.maxRegret();
                })
            .toList();
    assertThat(losses.get(1)).isLessThan(losses.get(0));
    assertThat(losses.get(0).toDouble()).isCloseTo(lie.honestLoss().toDouble(), within(2e-6));
    assertThat(losses.get(1).toDouble()).isCloseTo(lie.loss().toDouble(), within(2e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "1, 0.7",
    "15, 8",
    "7, 7",
    "100, 0",
    "1000000, 0.001",
    "1000000, 7",
    "0.00002, 0.000003",
    "333, 1"
  })
  void anHonestMechanismIsNeverAccusedOnAnyStreet(String length, String delta) {
    for (String name : List.of("equispaced-median", "equispaced-phantom-half", "snapped-median")) {
      assertThat(
              Audit.of(named(name), Setting.of(Street.of(length, delta)), 3, 0.03, 1)
                  .lieAgainstMinimaxDominance())
          .as(name)
          .isEmpty();
    }
  }

  @Test
  void theSplitMedianStaysUnderHalfOfDeltaWhereThePapersPassesIt() {
    Setting setting = Setting.of(Street.of("96", "16"));
    Audit split = Audit.of(named("split-median"), setting, 7, 0.1, 1);
    assertThat(split.lieAgainstMinimaxDominance()).isEmpty();
    assertThat(split.worstCase(Objective.AVERAGE).excess()).isBetween(Exact.of("7.5"), Exact.of(8));
    assertThat(
            Audit.of(named("equispaced-median"), setting, 7, 0.1, 1)
                .worstCase(Objective.AVERAGE)
                .excess())
        .isGreaterThan(Exact.of(8));
  }

  @Test
  void aLotteryHasAWorstExcessAndALowerWorstMean() {
    Audit audit = Audit.of(named("phantom-thirds"), Setting.of(Street.of("120", "0")), 2, 0.02, 1);
    assertThat(audit.lieAgainstMinimaxDominance()).isEmpty();
    assertThat(audit.worstCase(Objective.MAXIMUM).excess()).isBetween(Exact.of(38), Exact.of(40));
    assertThat(audit.worstMean(Objective.MAXIMUM).excess()).isEqualTo(Exact.of(20));
  }

  @Test
  void aLieThatPaysOnOneDrawAloneIsFound() {
    Mechanism lottery =
        new Mechanism() {
          @Override
          public String name() {
            return "nearly-honest";
          }

          @Override
          public String summary() {
            return "Made for a test.";
          }

          @Override
          public int draws(Setting setting) {
            return 5;
          }

          @Override
          public Exact place(Setting setting, List<Interval> reports) {
            return named(setting.draw() == 4 ? "midpoint-mean" : "snapped-median")
                .place(setting, reports);
          }
        };
    Audit audit = Audit.of(lottery, USUAL, 3, 0.01, 1);
    assertThat(audit.drawOf(audit.lieAgainstMinimaxDominance().orElseThrow())).isEqualTo(4);
  }

  @Test
  void aGridOfAQuarterOfDeltaCanBeGamed() {
    Setting fine = new Setting(USUAL.street(), Map.of("spacing", Exact.of("2.5")));
    assertPays(
        named("snapped-median"),
        fine,
        Audit.of(named("snapped-median"), fine, 5, 0.05, 1)
            .lieAgainstMinimaxDominance()
            .orElseThrow());
  }

  @Test
  void theSearchFindsWhereTheoremSixFails() {
    assertThat(
            Audit.of(named("equispaced-median"), Setting.of(Street.of("15", "8")), 11, 0.1, 1)
                .worstCase(Objective.AVERAGE)
                .excess())
        .isGreaterThanOrEqualTo(Exact.of(77).dividedBy(12));
  }

  @Test
  void aSmallLatticeIsSearchedExhaustivelyAndALargeOneBySeed() {
    Audit small =
        Audit.of(named("equispaced-median"), Setting.of(Street.of("10", "10")), 2, 0.1, 1);
    assertThat(small.lieCoverage()).isEqualTo(new Coverage(true, 2L * small.latticeSize()));
    assertThat(small.excessCoverage(Objective.AVERAGE))
        .isEqualTo(new Coverage(true, (long) small.latticeSize() * small.latticeSize()));

    Supplier<Audit> large = () -> Audit.of(named("midpoint-mean"), USUAL, 7, 0.01, 5);
    assertThat(large.get().lieCoverage().exhaustive()).isFalse();
    assertThat(large.get().worstCase(Objective.AVERAGE))
        .isEqualTo(large.get().worstCase(Objective.AVERAGE));
  }

  @Test
  void aMechanismThatIsNeitherMonotoneNorAnonymousIsCaught() {
    // Only the last player matters, and only through an exact width in mid-street: neither end of
    // it shows anything.
    Mechanism odd =
        new Placing(
            reports ->
                reports.get(reports.size() - 1).equals(Interval.of("40", "45"))
                    ? Exact.of(80)
                    : Exact.of(50));
    Lie lie = Audit.of(odd, USUAL, 3, 0.02, 1).lieAgainstMinimaxDominance().orElseThrow();
    assertThat(lie.seat()).isEqualTo(2);
    assertThat(List.of(lie.known(), lie.report())).contains(Interval.of("40", "45"));
  }

  @Test
  void aSearchedInfluenceGivesEveryBuiltInMechanismsRegret() {
    Deck deck =
        new Deck(
            USUAL.street(),
            Deck.Centres.BELL,
            Deck.Widths.RANDOM,
            Deck.Locations.UNIFORM,
            Exact.of("0.1"));
    for (int round = 1; round <= 12; round++) {
      int dealt = round;
      List<Play> plays =
          IntStream.rangeClosed(0, 1 + round % 4)
              .mapToObj(
                  seat -> {
                    Deal deal = deck.deal("seed", dealt, seat);
                    return new Play(deal.known(), deal.location(), seat == 0 ? null : deal.known());
                  })
              .toList();
      for (Mechanism mechanism : Mechanisms.builtIn().all()) {
        assertThat(
                Scoring.score(new Placing(reports -> mechanism.place(USUAL, reports)), USUAL, plays)
                    .players())
            .zipSatisfy(
                Scoring.score(mechanism, USUAL, plays).players(),
                (searched, exact) -> {
                  assertThat(searched.regret().toDouble())
                      .as(mechanism.name())
                      .isCloseTo(exact.regret().toDouble(), within(1e-6));
                  assertThat(searched.maxRegret().toDouble())
                      .as(mechanism.name())
                      .isCloseTo(exact.maxRegret().toDouble(), within(1e-6));
                });
      }
    }
  }

  @Test
  void anAddedMechanismsFaultsAreNamedAndNeverScored() {
    List<Function<List<Interval>, Exact>> faults =
        List.of(reports -> Exact.of(101), reports -> null, reports -> reports.remove(0).midpoint());
    for (Function<List<Interval>, Exact> fault : faults) {
      Mechanism added =
          Mechanisms.builtIn().with(new Placing(fault)).find("homemade").orElseThrow();
      assertThatThrownBy(() -> Audit.of(added, USUAL, 3, 0.01, 1))
          .isInstanceOf(MechanismException.class)
          .hasMessageStartingWith("The mechanism homemade ");
    }
    assertThatThrownBy(() -> Mechanisms.builtIn().with(named("constant")))
        .hasMessageContaining("already a mechanism");
  }

  /** A mechanism that does nothing but place. */
  private record Placing(Function<List<Interval>, Exact> rule) implements Mechanism {
    @Override
    public String name() {
      return "homemade";
    }

    @Override
    public String summary() {
      return "Made for a test.";
    }

    @Override
    public Exact place(Setting setting, List<Interval> reports) {
      return rule.apply(reports);
    }
  }
}
