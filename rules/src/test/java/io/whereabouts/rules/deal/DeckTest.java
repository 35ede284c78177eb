package io.whereabouts.rules.deal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.rules.deal.Deck.Centres;
import io.whereabouts.rules.deal.Deck.Locations;
import io.whereabouts.rules.deal.Deck.Widths;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeckTest {
  private static Deck deck(Centres centres, Widths widths, Locations locations) {
    return new Deck(Street.of("100", "10"), centres, widths, locations, Exact.of(1));
  }

  private static List<Deal> deals(Deck deck, int count) {
    return IntStream.range(0, count).mapToObj(seat -> deck.deal("seed", 1, seat)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 10, 1",
    "100, 0, 1",
    "100, 100, 7",
    "1, 0.3, 0.07",
    "0.000003, 0.000001, 0.000001",
    "1000000, 333333.333333, 0.000001",
    "15, 8, 15"
  })
  void everyDealIsAllowedAndOnTheStep(String length, String delta, String step) {
    Street street = Street.of(length, delta);
    long unit = Exact.of(step).millionths();
    for (Centres centres : Centres.values()) {
      for (Widths widths : Widths.values()) {
        for (Locations locations : Locations.values()) {
          for (Deal deal :
              deals(new Deck(street, centres, widths, locations, Exact.of(step)), 30)) {
            Interval known = deal.known();
            assertThat(street.faultOf(known)).isEmpty();
            assertThat(deal.location()).isBetween(known.low(), known.high());
            assertThat(known.low().millionths() % unit).isZero();
            if (widths == Widths.DELTA) {
              assertThat(known.width()).isEqualTo(street.delta());
            } else {
              assertThat(known.high().millionths() % unit).isZero();
            }
            if (locations == Locations.ENDS) {
              assertThat(deal.location()).isIn(known.low(), known.high());
            } else {
              assertThat(deal.location().millionths() % unit).isZero();
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"UNIFORM, 0.21, 0.42", "BELL, 0.52, 0.31", "TWO_PEAKED, 0.02, 0.84"})
  void centresHaveTheirShape(Centres centres, double nearMiddle, double nearQuarters) {
    double[] offsets =
        deals(deck(centres, Widths.DELTA, Locations.UNIFORM), 3000).stream()
            .mapToDouble(deal -> deal.known().midpoint().toDouble() - 50)
            .toArray();
    assertThat(Arrays.stream(offsets).average().orElseThrow()).isCloseTo(0, within(1.5));
    assertThat(Arrays.stream(offsets).filter(o -> Math.abs(o) <= 9).count() / 3000.0)
        .isCloseTo(nearMiddle, within(0.04));
    assertThat(Arrays.stream(offsets).filter(o -> Math.abs(Math.abs(o) - 23) <= 9).count() / 3000.0)
        .isCloseTo(nearQuarters, within(0.04));
  }

  @Test
  void everyStepOfAnIntervalIsAsLikelyAsAnother() {
    Map<Long, Long> counts =
        deals(deck(Centres.UNIFORM, Widths.DELTA, Locations.UNIFORM), 3300).stream()
            .collect(
                Collectors.groupingBy(
                    deal -> deal.location().millionths() - deal.known().low().millionths(),
                    Collectors.counting()));
    assertThat(counts.values()).hasSize(11).allMatch(count -> count > 240 && count < 360);
  }

  /** Stored sessions depend on these. If one must change, raise {@code Scoring.RULES_VERSION}. */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, DELTA, UNIFORM, 1, 1, 44, 54, 48",
    "UNIFORM, DELTA, UNIFORM, 1, 2, 49, 59, 54",
    "UNIFORM, DELTA, UNIFORM, 2, 1, 39, 49, 41",
    "BELL, RANDOM, UNIFORM, 3, 4, 53, 58, 57",
    "TWO_PEAKED, RANDOM, ENDS, 5, 6, 85, 85, 85"
  })
  void aSeedKeepsItsDeals(
      Centres centres,
      Widths widths,
      Locations locations,
      int round,
      int seat,
      String low,
      String high,
      String location) {
    assertThat(deck(centres, widths, locations).deal("42", round, seat))
        .isEqualTo(new Deal(Interval.of(low, high), Location.of(location)));
  }

  @Test
  void aSeedKeepsItsShuffles() {
    assertThat(new Dice("42", "groups", 1, 0).shuffled(List.of(1, 2, 3, 4, 5, 6)))
        .containsExactly(2, 1, 4, 5, 3, 6);
  }

  @ParameterizedTest
  @CsvSource({"100, 10, 1", "100, 0, 1", "1, 0.3, 0.01", "100, 1, 0.1", "0.00001, 0, 0.000001"})
  void theUsualStepIsARoundNumber(String length, String delta, String step) {
    assertThat(Deck.readableStep(Street.of(length, delta))).isEqualTo(Exact.of(step));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "101", "0.0000015"})
  void aStepOutsideTheRulesIsRefused(String step) {
    assertThatThrownBy(
            () ->
                new Deck(
                    Street.of("100", "10"),
                    Centres.BELL,
                    Widths.DELTA,
                    Locations.ENDS,
                    Exact.of(step)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("step");
  }
}
