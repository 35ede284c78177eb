package io.whereabouts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.puzzle.Puzzle;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParAndPuzzlesTest {
  private static final Setting SETTING = Rounds.setting("100", "10");

  @ParameterizedTest
  @CsvSource({
    "3, 3, 10, 100",
    "5, 2.6, 10, 124",
    "2, 3, 10, 90",
    "20, 0, 10, 200",
    "0, 20, 10, 0",
    "900000, 0, 900000, 200"
  })
  void parPointsStartAtAHundredAndStayFromZeroToTwoHundred(
      String par, String loss, String penalty, String points) {
    assertThat(Par.points(Exact.of(par), Exact.of(loss), Exact.of(penalty)))
        .isEqualTo(Exact.of(points));
  }

  @Test
  void thePapersLieAgainstTheMidpointMedianHalvesMaxRegret() {
    Interval known = Interval.of("60", "70");
    Placement placement =
        new Placement(
            Rounds.mechanism("midpoint-median"),
            SETTING,
            List.of(
                Rounds.honest("60", "70"), Rounds.honest("0", "0"), Rounds.honest("60", "67.5")));

    assertThat(placement.parOf(0, known, Payoff.MAX_REGRET))
        .isEqualTo(
            new Par(Exact.of("63.75"), Exact.of("3.75"), Exact.of("1.875"), Location.of("60")));
    assertThat(placement.bestReportOf(0, known, Payoff.MAX_REGRET))
        .isEqualTo(Interval.of("61.875", "61.875"));
  }

  /** Whether a lie exists is found again here by trying every point, an eighth apart. */
  @ParameterizedTest
  @CsvSource({"midpoint-mean, 30, 57", "midpoint-median, 20, 40", "equispaced-median, 0, 0"})
  void puzzlesDifferHaveBothAnswersWhereTheyCanAndAreMarkedRightly(
      String name, int leastLies, int mostLies) {
    Mechanism mechanism = Rounds.mechanism(name);
    Deck deck =
        new Deck(
            SETTING.street(),
            Deck.Centres.UNIFORM,
            Deck.Widths.DELTA,
            Deck.Locations.UNIFORM,
            Exact.of(1));
    Set<Puzzle> puzzles = new HashSet<>();
    int lies = 0;
    for (int seed = 0; seed < 60; seed++) {
      Puzzle puzzle = Puzzle.draw(mechanism, SETTING, deck, false, 4, "seed " + seed);
      puzzles.add(puzzle);
      Interval known = puzzle.deal().known();
      Predicate<Interval> solves =
          report -> {
            Placement answered = puzzle.answeredWith(mechanism, SETTING, report);
            return Puzzle.isSolved(
                report.equals(known),
                answered.scoreOf(0).maxRegret(),
                answered.parOf(0, known, Payoff.MAX_REGRET));
          };
      boolean someLieSolves =
          LongStream.rangeClosed(0, 800)
              .mapToObj(eighths -> Interval.ofMillionths(eighths * 125_000, eighths * 125_000))
              .anyMatch(solves);

      assertThat(solves.test(known)).as("seed %d", seed).isNotEqualTo(someLieSolves);
      lies += someLieSolves ? 1 : 0;
    }
    assertThat(puzzles).hasSize(60);
    assertThat(lies).isBetween(leastLies, mostLies);
  }
}
