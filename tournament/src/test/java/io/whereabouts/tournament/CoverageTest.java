package io.whereabouts.tournament;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.standings.Standings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays many tournaments among entrants of which several are the same strategy, so that any verdict
 * between those is wrong. COVERAGE_TRIALS sets how many, and adds the slower cases.
 */
class CoverageTest {
  private static final String TRIALS = System.getenv("COVERAGE_TRIALS");

  record Case(int copies, String strategy, List<String> others, String keys) {}

  static Stream<Case> cases() {
    return Stream.of(
            new Case(
                4,
                "exaggerate",
                List.of("extreme", "random"),
                "group_size: 3, matches: 30, mechanisms: [midpoint-mean]"),
            new Case(
                2,
                "extreme",
                List.of(),
                "group_size: 2, matches: 30, mechanisms: [midpoint-mean], payoff: cost"),
            new Case(
                5,
                "truthful",
                List.of(),
                "group_size: 5, matches: 30, mechanisms: [equispaced-median]"),
            new Case(
                12,
                "exaggerate",
                List.of(),
                "group_size: 5, matches: 30, drift: 3, mechanisms: [midpoint-mean]"),
            new Case(
                6,
                "fivefold",
                List.of("extreme", "truthful"),
                "group_size: 4, matches: 100, drift: 3, overall: yes, mechanisms: [midpoint-mean,"
                    + " midpoint-median]"))
        .limit(TRIALS == null ? 1 : Long.MAX_VALUE);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void intervalsCoverTheTrueMeanAndIdenticalEntrantsAreSeldomSeparated(
      Case own, @TempDir Path folder) throws Exception {
    int trials = TRIALS == null ? 60 : Integer.parseInt(TRIALS);
    List<Standings.Row> copies = new ArrayList<>();
    int wrong = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<Standings.Row> rows = lastTableOfCopies(own, trial, folder.resolve("" + trial));
      copies.addAll(rows);
      if (rows.stream()
          .anyMatch(
              row -> Collections.frequency(row.inseparable(), own.strategy) < own.copies - 1)) {
        wrong++;
      }
    }
    double truth = copies.stream().mapToDouble(row -> row.loss().value()).average().orElseThrow();
    double covered =
        copies.stream()
                .filter(row -> row.loss().low() <= truth && truth <= row.loss().high())
                .count()
            / (double) copies.size();
    System.out.printf(
        "%s: %.1f%% covered, %.1f%% with a wrong verdict%n",
        own, 100 * covered, 100.0 * wrong / trials);
    assertThat(covered).isBetween(0.9, 0.99);
    assertThat(wrong / (double) trials)
        .isLessThanOrEqualTo(0.05 + 2 * Math.sqrt(0.05 * 0.95 / trials));
  }

  private static List<Standings.Row> lastTableOfCopies(Case own, int seed, Path folder)
      throws Exception {
    TournamentFile file =
        TournamentFile.read(
            "{field: entrants, head_to_head: no, rounds: 3, seed: " + seed + ", " + own.keys + "}",
            Mechanisms.builtIn());
    List<Entrant> entrants =
        Stream.concat(Collections.nCopies(own.copies, own.strategy).stream(), own.others.stream())
            .<Entrant>map(Entrant.BuiltIn::new)
            .toList();
    try (Tournament tournament = new Tournament(file, entrants, "", folder)) {
      tournament.play(1, (done, all) -> {});
      return Standings.overall(tournament.fixtures, tournament.matchLog)
          .orElseGet(() -> Standings.under(tournament.fixtures, tournament.matchLog, 0))
          .rows
          .stream()
          .filter(row -> row.entrant().equals(own.strategy))
          .toList();
    }
  }
}
