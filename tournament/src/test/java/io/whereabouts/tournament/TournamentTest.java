package io.whereabouts.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.util.concurrent.Uninterruptibles;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.Seeds;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.standings.ReplicatorDynamics;
import io.whereabouts.tournament.standings.Standings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class TournamentTest {
  private static final String SMALL =
      "{seed: 1, matches: 12, rounds: 6, group_size: 3, payoff: max_regret, mechanisms:"
          + " [midpoint-mean, equispaced-median]}";
  private static final List<Entrant> FIELD =
      Stream.of("truthful", "exaggerate", "random", "hedge")
          .map(name -> (Entrant) new Entrant.BuiltIn(name))
          .toList();

  @TempDir Path folder;

  private Tournament open(String name, String file, List<Entrant> entrants) throws IOException {
    return new Tournament(
        TournamentFile.read(file, Mechanisms.builtIn()), entrants, "", folder.resolve(name));
  }

  private List<Standings.Row> run(String name, String file, List<Entrant> entrants, int threads)
      throws Exception {
    try (Tournament tournament = open(name, file, entrants)) {
      tournament.play(threads, (done, all) -> {});
      return tournament.publish();
    }
  }

  @Test
  void theResultsAreTheSameOnAnyThreadsAndAfterAnInterruption() throws Exception {
    run("one", SMALL, FIELD, 1);
    run("five", SMALL, FIELD, 5);
    byte[] progress = Files.readAllBytes(folder.resolve("five/progress.bin"));
    Files.write(
        Files.createDirectory(folder.resolve("torn")).resolve("progress.bin"),
        Arrays.copyOf(progress, progress.length / 2 + 3));
    List<Integer> steps = new ArrayList<>();
    try (Tournament resumed = open("torn", SMALL, FIELD)) {
      resumed.play(1, (done, all) -> steps.add(done));
      resumed.publish();
    }

    assertThat(steps.get(0)).isGreaterThan(40);
    for (String file :
        List.of(
            "five/standings.csv", "torn/standings.csv", "five/report.html", "torn/report.html")) {
      assertThat(folder.resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(Path.of(file).getFileName()));
    }
    assertThatThrownBy(() -> open("one", SMALL.replace("rounds: 6", "rounds: 7"), FIELD))
        .hasMessageContaining("other rules or entrants");
  }

  @Test
  void aDamagedLedgerIsRefusedAndNotCutShort() throws Exception {
    run("t", SMALL, FIELD, 1);
    Path path = folder.resolve("t/progress.bin");
    byte[] bytes = Files.readAllBytes(path);
    bytes[ByteBuffer.wrap(bytes).getInt() + 30] ^= 1;
    Files.write(path, bytes);

    assertThatThrownBy(() -> open("t", SMALL, FIELD)).hasMessageContaining("damaged");
    assertThat(path).hasBinaryContent(bytes);
  }

  @Test
  void aSecretSeedSurvivesARestartAndIsShownOnlyAtTheEnd() throws Exception {
    String file = "{matches: 2, rounds: 1}";
    String promised;
    try (Tournament tournament = open("t", file, FIELD)) {
      promised = tournament.seedHash();
    }
    assertThat(folder.resolve("t/seed.txt")).doesNotExist();
    run("t", file, FIELD, 1);
    assertThat(Tournament.hash(Files.readAllBytes(folder.resolve("t/seed.txt"))))
        .isEqualTo(promised);
  }

  @Test
  void tokensAndADrawnSeedSurviveAChangedFileUntilPlayBegins() throws Exception {
    String one = "matches: 2\nentrants: [{name: a, remote: true}]";
    String two = "matches: 9\nentrants: [{name: late, remote: true}, {name: a, remote: true}]";
    List<String> hashes = new ArrayList<>();
    Set<String> tokens = new HashSet<>();
    for (String file : List.of(one, two, two + "\nseed: 42", two, two)) {
      try (Tournament tournament = Tournaments.open(folder, file)) {
        hashes.add(tournament.seedHash());
        tokens.add(tournament.registry().remoteTokens().get("a"));
      }
    }
    assertThat(tokens).hasSize(1);
    assertThat(hashes.get(1)).isEqualTo(hashes.get(0));
    assertThat(hashes.get(3)).isNotEqualTo(hashes.get(2)).isEqualTo(hashes.get(4));
  }

  @ParameterizedTest
  @CsvSource({
    "42, true",
    "spring-cup-2026, true",
    "123456789012345678901234567890, true",
    "passwordpasswordpassword, true",
    "9f86d081884c7d659a2feaa0c55ad015, false"
  })
  void aShortOrRegularSeedIsGuessable(String seed, boolean guessable) {
    assertThat(Seeds.isGuessable(seed)).isEqualTo(guessable);
  }

  @Test
  void faultsAreCountedApartCostTheMostAndSpoilNoOtherMatch() throws Exception {
    CountDownLatch never = new CountDownLatch(1);
    List<Entrant> entrants =
        List.of(
            new Entrant.BuiltIn("truthful"),
            new Entrant.Jar(
                "crashes",
                () ->
                    situation -> {
                      throw new StackOverflowError();
                    }),
            new Entrant.Jar(
                "invalid",
                () -> situation -> situation.round() == 1 ? Interval.of("0", "50") : null),
            new Entrant.Jar(
                "hangs",
                () ->
                    situation -> {
                      if (situation.round() == 2) {
                        Uninterruptibles.awaitUninterruptibly(never);
                      }
                      return situation.known();
                    }));
    try {
      assertThat(
              run(
                  "t",
                  "{matches: 2, rounds: 2, group_size: 2, mechanisms: [constant],"
                      + " seconds_per_round: 1}",
                  entrants,
                  10))
          .extracting(
              Standings.Row::entrant,
              Standings.Row::rank,
              row -> row.loss().value(),
              Standings.Row::timeouts,
              Standings.Row::crashes,
              Standings.Row::invalid)
          .containsExactly(
              tuple("truthful", 1, 0.0, 0L, 0L, 0L),
              tuple("hangs", 2, 50.0, 2L, 0L, 0L),
              tuple("crashes", 3, 100.0, 0L, 4L, 0L),
              tuple("invalid", 3, 100.0, 0L, 0L, 4L));
    } finally {
      never.countDown();
    }
  }

  @Test
  void anEntrantsOwnCodeGetsAFreshBotAndNeverSeesADealTwice() throws Exception {
    Queue<Interval> seen = new ConcurrentLinkedQueue<>();
    Entrant spy =
        new Entrant.Jar(
            "spy",
            () -> {
              AtomicInteger rounds = new AtomicInteger();
              return situation -> {
                seen.add(situation.known());
                return rounds.incrementAndGet() == situation.round() ? situation.known() : null;
              };
            });
    List<Standings.Row> rows =
        run(
            "t",
            SMALL.replace("seed: 1", "seed: 1, step: 0.000001"),
            List.of(new Entrant.BuiltIn("truthful"), new Entrant.BuiltIn("random"), spy),
            2);

    assertThat(seen).hasSizeGreaterThan(1000).doesNotHaveDuplicates();
    // It played as truthful does on the same deals, so the two cannot differ.
    assertThat(rows)
        .filteredOn(row -> row.entrant().equals("spy"))
        .hasSize(2)
        .allMatch(
            row ->
                row.invalid() == 0
                    && row.gain().value() == 0
                    && row.inseparable().contains("truthful"));
  }

  @Test
  void aLieSpreadsOnlyWhereItPays() {
    assertThat(
            ReplicatorDynamics.shares(new double[][] {{2, 3}, {1, 2}})[
                ReplicatorDynamics.GENERATIONS][0])
        .isLessThan(0.001);
    assertThat(
            ReplicatorDynamics.shares(new double[][] {{2, 2}, {2, 2}})[
                ReplicatorDynamics.GENERATIONS])
        .containsOnly(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "entrants:/- truthful/- hegde|line 3: There is no strategy called \"hegde\". Did you mean"
            + " hedge?",
        "mechanisms:/- constant/- mean|line 3: mechanism cannot be",
        "entrants: [hedge, Hedge]|listed twice",
        "matches: 1|2 or more",
        "entrants: [{name: a}]|one of command, jar or remote",
        "entrants: [{name: hedge, remote: true}]|name of a built-in",
        "entrants: [{name: a b, command: x}]|letters, digits",
        "entrants: [{name: a, comand: x}]|Did you mean command?",
        "seconds_per_round: none/entrants: [{name: a, remote: true}]|needs a time limit",
        "group_size: all|from 2 to 50",
        "field: everyone|Use entrants, or a list",
        "field: [entrants]|with no list",
        "field:/- truthful/- hegde|line 3: There is no strategy",
        "field: []|a list of 1 to 50",
        "field: entrants/entrants: [hedge, logit]|a group of 5 needs 5 entrants",
        "drift: 101|to the length (100)",
        "spacing: 2|None of the mechanisms",
        "mechanism: constant|Did you mean mechanisms?"
      })
  void aFaultyFileIsRefusedAtItsLine(String lines, String message) {
    assertThat(
            SessionFile.describe(
                "t",
                TournamentFile.read(lines.replace('/', '\n'), Mechanisms.builtIn()).problems()))
        .contains(message)
        .hasLineCount(1);
  }
}
