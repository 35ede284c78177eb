package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.proto.v1.DataAction;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.Backup;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each folder under formats/ was written by a release, and is never written again. Folder 3 has
 * homework in progress, and an anonymised session of a study. Scripts played both.
 */
class StoredFormatsTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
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
                Endpoint.at(RunningServer.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      PlayerClient player = client.resume(token);
      player.submit(3, player.view().getTurn().getKnown());
      assertThat(player.resultsAfter(0)).hasSize(3);
    }
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok, 3 rounds");
  }

  /** Its release paid a round that the host cut short, and marked no rehearsal in the log. */
  @Test
  void aStoredExperimentKeepsItsPaymentsAndCanLoseOneSubject(@TempDir Path folder)
      throws Exception {
    Path stored = FORMATS.resolve("2-experiment");
    Files.copy(stored.resolve("whereabouts.db"), folder.resolve("whereabouts.db"));
    List<Map<String, String>> then = Csv.rows(stored.resolve("payments.csv"));
    String code = then.get(0).get("session");
    Path out = folder.resolve("out");

    try (GameServer server =
        GameServer.start(
            DataFolder.take(folder),
            Endpoint.at(RunningServer.address(0, false)),
            null,
            Mechanisms.builtIn())) {
      assertThat(
              Outcome.of(
                      "session",
                      "erase",
                      code,
                      "p1",
                      "--data",
                      folder,
                      "--server",
                      server.localUrl())
                  .err())
          .contains("6.00 GBP");
    }
    Outcome.of("export", code, "--data", folder, "--out", out).result();

    List<Map<String, String>> now = Csv.rows(out.resolve("payments.csv"));
    Stream.of(0, 2, 3).forEach(row -> assertThat(now.get(row)).containsAllEntriesOf(then.get(row)));
    assertThat(now.get(1)).containsEntry("rehearsal", "1").containsEntry("total", "0.00");
    assertThat(Files.readAllLines(out.resolve("prolific-bonuses.csv")))
        .containsExactly("aaaaaaaaaaaaaaaaaaaaaaa3,4.00", "aaaaaaaaaaaaaaaaaaaaaaa4,3.00");
    assertThat(Files.readString(folder.resolve("whereabouts.db"), ISO_8859_1))
        .doesNotContain("a scripted answer", "aaaaaaaaaaaaaaaaaaaaaaa1");
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok, 2 rounds");
  }

  @Test
  void aStoredStudyStillKnowsItsBalanceAndItsAnonymisedSubject(@TempDir Path folder)
      throws Exception {
    Files.copy(FORMATS.resolve("3/whereabouts.db"), folder.resolve("whereabouts.db"));

    inNewSessionOfStudy(
        folder,
        (client, host, request) -> {
          assertThatThrownBy(() -> client.joinWith(request.setOutsideId("scripted-1").build()))
              .hasMessageContaining("already taken part");
          client.joinWith(request.setOutsideId("scripted-2").build()).asSubject().consent(true);
          assertThat(host.view(request.getCode()).getSeats(0).getSubject().getTreatment())
              .isEqualTo("shown");
        });

    assertThat(Outcome.of("verify", "--data", folder).result()).contains("CQJSRX: ok, 1 round");
  }

  @Test
  void aFolderFromBeforeStudiesIsBackedUpUnchangedAndCanHoldOne(@TempDir Path folder)
      throws Exception {
    Path stored = FORMATS.resolve("2-experiment/whereabouts.db");
    Path old = Files.createDirectory(folder.resolve("old"));
    Files.copy(stored, old.resolve("whereabouts.db"));
    try (Store reader = DataFolder.read(old)) {
      assertThat(Backup.toFolder(reader, null, folder.resolve("backup"))).isOne();
    }
    assertThat(old.resolve("whereabouts.db")).hasSameBinaryContentAs(stored);

    inNewSessionOfStudy(
        old, (client, host, request) -> client.joinWith(request.setOutsideId("ann").build()));
    inNewSessionOfStudy(
        old,
        (client, host, request) ->
            assertThatThrownBy(() -> client.joinWith(request.setOutsideId("ann").build()))
                .hasMessageContaining("already taken part"));
  }

  private interface Visit {
    void make(WhereaboutsClient client, HostClient host, JoinRequest.Builder request)
        throws InterruptedException;
  }

  private static void inNewSessionOfStudy(Path folder, Visit visit) throws InterruptedException {
    try (GameServer server =
            GameServer.start(
                DataFolder.take(folder),
                Endpoint.at(RunningServer.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      HostClient host = client.host(DataFolder.hostKeyOf(folder));
      String code =
          host.create(
                  "{experiment: online, study: stored, seed: 1,"
                      + " treatments: [{name: own}, {name: shown, information: intervals}]}")
              .getProgress()
              .getCode();
      visit.make(client, host, JoinRequest.newBuilder().setCode(code).setSubject(true));
    }
  }

  /** Ada has a lab session that she shared with Bo, who exported it. Cy's key is revoked. */
  @Test
  void storedHostsKeepTheirKeysSessionsRoomsAndRecord(@TempDir Path folder) throws Exception {
    Path stored = FORMATS.resolve("4-hosts");
    Files.copy(stored.resolve("whereabouts.db"), folder.resolve("whereabouts.db"));
    Map<String, String> then = Csv.rows(stored.resolve("secrets.csv")).get(0);
    String code = then.get("code");
    try (GameServer server =
            GameServer.start(
                DataFolder.take(folder),
                Endpoint.at(RunningServer.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      HostClient ada = client.host(then.get("ada"));
      assertThat(client.host(then.get("bo")).list())
          .extracting(SessionSummary::getHost)
          .containsExactly("ada");
      assertThatThrownBy(client.host(then.get("cy"))::list).hasMessageContaining("revoked");
      assertThat(ada.hosting().dataActions(code))
          .extracting(DataAction::getActor)
          .containsExactly("bo", "ada");
      // The administrator's key is a new one, and the link does not depend on it.
      assertThat(ada.roomLinks(code).get(0).getPath()).isEqualTo(then.get("link"));
    }
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tournament-1", "tournament-1-entrants"})
  void aStoredTournamentGivesItsStandingsAndMatches(String name, @TempDir Path folder)
      throws IOException {
    Path stored = FORMATS.resolve(name);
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
