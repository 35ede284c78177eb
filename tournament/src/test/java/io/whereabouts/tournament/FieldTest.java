package io.whereabouts.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchReplay;
import io.whereabouts.tournament.standings.Standings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom the ranked matches are against, and what they are ranked by. */
class FieldTest {
  private static final String RULES =
      """
      seed: 1
      matches: 6
      rounds: 4
      group_size: 3
      mechanisms: [midpoint-mean, shifted-median]
      """;

  @TempDir Path folder;

  private List<Standings.Row> play(String name, String keys) throws Exception {
    return Tournaments.play(folder.resolve(name), RULES + keys);
  }

  private static Standings.Row row(List<Standings.Row> rows, String mechanism, String entrant) {
    return rows.stream()
        .filter(row -> row.mechanism().equals(mechanism) && row.entrant().equals(entrant))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default-entrants", "listed-entrants"})
  void aFileWithoutAFieldGivesTheStandingsThatItDidBeforeTheKey(String name) throws Exception {
    Path released = Path.of("src/test/resources/released");
    Tournaments.play(folder, Files.readString(released.resolve(name + ".yaml")));
    assertThat(folder.resolve("standings.csv"))
        .hasSameBinaryContentAs(released.resolve(name + ".csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"entrants", "[random, extreme, logit]"})
  void theOrderOfTheEntrantsChangesNothing(String field) throws Exception {
    play("one", "field: " + field + "\nentrants: [hedge, random, midpoint, exaggerate]");
    play("two", "field: " + field + "\nentrants: [exaggerate, midpoint, hedge, random]");
    for (String file : List.of("standings.csv", "report.html")) {
      assertThat(folder.resolve("one/" + file))
          .hasSameBinaryContentAs(folder.resolve("two/" + file));
    }
  }

  @Test
  void againstAListAnotherEntrantChangesNobodysResults() throws Exception {
    List<Standings.Row> before = play("one", "field: [random, extreme]\nentrants: [hedge, logit]");
    List<Standings.Row> after =
        play("two", "field: [extreme, random]\nentrants: [hedge, endpoint, logit]");
    for (Standings.Row row : before) {
      Standings.Row later = row(after, row.mechanism(), row.entrant());
      assertThat(List.of(later.loss(), later.gain(), later.harm()))
          .containsExactly(row.loss(), row.gain(), row.harm());
    }
    assertThat(folder.resolve("one/report.html"))
        .content()
        .contains("drawn from this field: extreme, random.", "replicator");
    assertThatThrownBy(() -> play("one", "field: [random]\nentrants: [hedge, logit]"))
        .hasMessageContaining("other rules");
  }

  @Test
  void amongEntrantsEachStandingIsTheMeanOfItsReplaysWithEverySeatEquallyOften() throws Exception {
    String keys =
        "field: entrants\nhead_to_head: no\noverall: yes\ndrift: 2\n"
            + "entrants: [hedge, random, extreme, exaggerate, truthful, tracker, midpoint]";
    List<Standings.Row> rows = play("t", keys);
    try (Tournament tournament = Tournaments.open(folder.resolve("t"), RULES + keys)) {
      GetMatchRequest.Builder wanted =
          GetMatchRequest.newBuilder().setMechanism("shifted-median").setEntrant("hedge");
      List<Integer> seats = new ArrayList<>();
      double total = 0;
      for (int match = 1; match <= 6; match++) {
        MatchReplay replay = tournament.replay(wanted.setMatch(match).build());
        seats.add(replay.round(1).getSeat());
        assertThat(replay.round(1).getNamesList()).doesNotHaveDuplicates();
        for (int round = 1; round <= 4; round++) {
          GetMatchResponse.Builder shown = replay.round(round);
          total += shown.getSeats(shown.getSeat() - 1).getRegret();
        }
      }
      assertThat(seats).containsExactlyInAnyOrder(1, 1, 2, 2, 3, 3);
      assertThat(row(rows, "shifted-median", "hedge").loss().value())
          .isCloseTo(total / 24, within(1e-6));
      assertThatThrownBy(() -> tournament.replay(wanted.setOpponent("random").build()))
          .hasMessageContaining("no head-to-head");
    }
    assertThat(row(rows, "overall", "hedge").loss().value())
        .isCloseTo(
            (row(rows, "midpoint-mean", "hedge").loss().value()
                    + row(rows, "shifted-median", "hedge").loss().value())
                / 2,
            within(1e-9));
    assertThat(row(rows, "overall", "truthful").gain().value()).isZero();
    assertThat(row(rows, "midpoint-mean", "exaggerate").gain().value()).isPositive();
    assertThat(folder.resolve("t/report.html"))
        .content()
        .contains("The field is the entrants", "Overall")
        .doesNotContain("Head to head", "NaN");
  }

  @Test
  void amongEntrantsNoDealIsShownTwice() throws Exception {
    Queue<Interval> seen = new ConcurrentLinkedQueue<>();
    Tournaments.play(
        folder,
        RULES
            + "field: entrants\n"
            + "head_to_head: no\n"
            + "step: 0.000001\n"
            + "entrants: [a.jar, b.jar, c.jar, d.jar, e.jar, f.jar, g.jar]",
        name ->
            situation -> {
              seen.add(situation.known());
              return situation.known();
            });
    assertThat(seen).hasSize(7 * 2 * 6 * 4).doesNotHaveDuplicates();
  }

  @Test
  void aBotIsToldOfDriftAndShownTheOthersIntervals() throws Exception {
    Queue<Situation> seen = new ConcurrentLinkedQueue<>();
    Tournaments.play(
        folder,
        RULES + "drift: 2\ninformation: intervals\nhead_to_head: no\nentrants: [a.jar]",
        name ->
            situation -> {
              seen.add(situation);
              return situation.known();
            });
    assertThat(seen)
        .filteredOn(situation -> situation.round() == 2)
        .hasSize(12)
        .allSatisfy(
            now -> {
              assertThat(now.drift().orElseThrow().toDouble()).isEqualTo(2);
              assertThat(now.othersKnown()).hasSize(2);
              assertThat(now.known().low().toDouble())
                  .isCloseTo(now.history().get(0).own().known().low().toDouble(), within(2.0));
            });
  }

  @Test
  void unrankedMatchesCanBeTurnedOffAfterTheyHaveBegun() throws Exception {
    List<Standings.Row> rows = play("t", "entrants: [hedge, random]");
    assertThat(play("t", "entrants: [hedge, random]\nhead_to_head: no")).isEqualTo(rows);
  }

  @Test
  void theFileWarnsOfAFieldOfTruthfulAloneAndOfMatchesRoundedUp() {
    assertThat(warnings("entrants: [a.jar, {name: b, remote: true}]")).contains("never meet");
    assertThat(warnings("entrants: [a.jar, b.jar]\nfield: [truthful]")).isEmpty();
    assertThat(warnings("field: Entrants\nmatches: 12")).contains("15 matches, not 12");
  }

  private static String warnings(String text) {
    return SessionFile.describe("t", TournamentFile.read(text, Mechanisms.builtIn()).warnings());
  }

  @Test
  void inTheChampionshipTheBotThatModelsItsOpponentsBeatsTheOneLineBotAndHonesty()
      throws Exception {
    String file =
        Files.readString(Path.of("../examples/championship.yaml"))
            .replaceAll("matches: \\d+", "matches: 100\nseed: 1");
    Standings.Row tracker = row(Tournaments.play(folder, file), "overall", "tracker");
    assertThat(tracker.rank()).isEqualTo(1);
    assertThat(tracker.inseparable()).doesNotContain("fivefold", "truthful");
  }
}
