package io.whereabouts.rules.deal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DriftTest {
  @ParameterizedTest
  @CsvSource({"100, 10, 3.5, 7", "100, 10, 0, 1", "10, 3, 10, 15", "7, 7, 2, 1", "20, 0, 1, 3"})
  void anIntervalKeepsItsWidthStaysOnTheStreetAndMovesNoFurtherThanAllowed(
      String length, String delta, String most, int differentMoves) {
    Street street = Street.of(length, delta);
    Deck deck =
        new Deck(
            street, Deck.Centres.UNIFORM, Deck.Widths.DELTA, Deck.Locations.UNIFORM, Exact.of(1));
    Drift drift = new Drift(deck, Exact.of(new java.math.BigDecimal(most)));
    Interval before = deck.deal("s", 1, 1).known();
    Set<Long> moves = new HashSet<>();
    for (int round = 2; round < 2_000; round++) {
      Deal deal = drift.after(before, "s", round, 1);
      assertThat(street.faultOf(deal.known())).isEmpty();
      assertThat(deal.known().width()).isEqualTo(before.width());
      assertThat(deal.location()).isBetween(deal.known().low(), deal.known().high());
      moves.add(deal.known().low().millionths() - before.low().millionths());
      before = deal.known();
    }
    assertThat(moves)
        .hasSize(differentMoves)
        .allMatch(move -> Math.abs(move) <= drift.most().millionths());
  }

  @ParameterizedTest
  @EnumSource(Deck.Centres.class)
  void intervalsStaySpreadAsTheyWereFirstDrawn(Deck.Centres centres) {
    Deck deck =
        new Deck(
            Street.of("100", "1"), centres, Deck.Widths.DELTA, Deck.Locations.UNIFORM, Exact.of(1));
    Drift drift = new Drift(deck, Exact.of(30));
    int rounds = 20_000;
    int[] fresh = new int[10];
    int[] drifted = new int[10];
    Interval known = deck.deal("s", 0, 1).known();
    for (int round = 1; round <= rounds; round++) {
      known = drift.after(known, "s", round, 1).known();
      drifted[(int) known.low().toDouble() / 10]++;
      fresh[(int) deck.deal("s", round, 1).known().low().toDouble() / 10]++;
    }
    for (int tenth = 0; tenth < 10; tenth++) {
      assertThat(drifted[tenth]).isCloseTo(fresh[tenth], within(rounds / 30));
    }
  }
}
