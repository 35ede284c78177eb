package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.Endpoint;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.session.Tokens;
import io.whereabouts.server.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each folder under formats/ was written by a release, and is never written again. */
class StoredFormatsTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void aStoredFolderVerifiesExportsAndPlaysOn(String format, @TempDir Path folder)
      throws Exception {
    Path stored = FORMATS.resolve(format);
    Files.copy(stored.resolve("whereabouts.db"), folder.resolve("whereabouts.db"));
    String token = Files.readString(stored.resolve("token")).strip();
    String code = Tokens.codeOf(token);

    Outcome.of("export", code, "--data", folder, "--out", folder.resolve("out")).result();
    for (String file : List.of("rounds.csv", "participants.csv", "identities.csv")) {
      // A later release may add columns after these.
      assertThat(Files.readAllLines(folder.resolve("out").resolve(file)))
          .zipSatisfy(
              Files.readAllLines(stored.resolve(file)),
              (now, then) -> assertThat(now + ",").startsWith(then + ","));
    }

    try (GameServer server =
            GameServer.start(
                DataFolder.take(folder),
                Endpoint.at(Serving.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      PlayerClient player = client.resume(token);
      player.submit(3, player.view().getTurn().getKnown());
      assertThat(player.resultsAfter(0)).hasSize(3);
    }
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok, 3 rounds");
  }

  @Test
  void aStoredTournamentGivesItsStandingsAndMatches(@TempDir Path folder) throws IOException {
    Path stored = FORMATS.resolve("tournament-1");
    Files.copy(stored.resolve("progress.bin"), folder.resolve("progress.bin"));

    Outcome.of("tournament", stored.resolve("tournament.yaml"), "--out", folder).result();

    assertThat(Csv.rows(folder.resolve("standings.csv")))
        .zipSatisfy(
            Csv.rows(stored.resolve("standings.csv")),
            (now, then) -> assertThat(now).containsAllEntriesOf(then));
    assertThat(
            Csv.rows(
                Outcome.of(
                        "tournament",
                        stored.resolve("tournament.yaml"),
                        "--out",
                        folder,
                        "--match",
                        "midpoint-mean:away:2")
                    .result()))
        .zipSatisfy(
            Csv.rows(stored.resolve("match.csv")),
            (now, then) -> assertThat(now).containsAllEntriesOf(then));
  }
}
