package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code bots} in an experiment, against a server in this process. */
@Timeout(60)
class BotsInExperimentsTest {
  private static final String PAY =
      "payment: {currency: GBP, show_up: 2, per_point: 0.01, belief_prize: 1}, belief: position";

  @TempDir static Path folder;
  private static GameServer server;
  private static WhereaboutsClient client;
  private static HostClient host;

  @BeforeAll
  static void serve() {
    server =
        GameServer.start(
            DataFolder.take(folder),
            Endpoint.at(RunningServer.address(0, false)),
            null,
            Mechanisms.builtIn());
    client = WhereaboutsClient.connect(server.localUrl());
    host = client.host(DataFolder.hostKeyOf(folder));
  }

  @AfterAll
  static void stop() {
    client.close();
    server.close();
  }

  private static String create(String keys) throws InterruptedException {
    return host.create(
            "{rounds: 2, " + PAY + ", " + keys + "}",
            Map.of("r.csv", ByteString.copyFromUtf8("label\nA1\nA 2\nA3\n")))
        .getProgress()
        .getCode();
  }

  private static Outcome bots(Object... arguments) {
    return Outcome.of(
        Stream.concat(
                Stream.of("bots", "--server", server.localUrl(), "--data", folder),
                Stream.of(arguments))
            .toArray());
  }

  private static List<Map<String, String>> rows(String code, String file) throws IOException {
    Outcome.of("export", code, "--data", folder, "--out", folder.resolve(code)).result();
    return Csv.rows(folder.resolve(code).resolve(file));
  }

  @Test
  void botsRehearseAnOnlineStudyByItsLinkFromConsentToPayment() throws Exception {
    String code =
        create(
            "experiment: online, seats: 6, group_size: 3, guess: yes, price_lists: [{type: risk}],"
                + " survey: [{id: why, type: text, question: Why, required: yes}], treatments:"
                + " [{reports: point}, {information: intervals, payoff: max_regret}]");
    String link = server.localUrl() + "/join/" + code + "?PROLIFIC_PID={{%PROLIFIC_PID%}}";

    Outcome played = Outcome.of("bots", link, "--count", 7, "--strategy", "bayesian");

    assertThat(played.err()).contains("finished: 6 completed, 1 session_full.");
    assertThat(rows(code, "rounds.csv"))
        .hasSize(12)
        .allMatch(row -> row.get("source").equals("bot"));
    assertThat(rows(code, "quiz.csv")).isNotEmpty().allMatch(row -> row.get("correct").equals("1"));
    assertThat(rows(code, "payments.csv"))
        .hasSize(7)
        .allMatch(row -> row.get("played_by").equals("bot"))
        .filteredOn(row -> !row.get("price_list_pay").isEmpty())
        .hasSize(6);
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok, 4 rounds");
  }

  @Test
  void aBotWithAProlificIdIsInNoSheetBesideAPerson() throws Exception {
    String code = create("experiment: online, group_size: 2, bots_per_group: 1");
    client
        .joinWith(
            JoinRequest.newBuilder().setCode(code).setSubject(true).setOutsideId("ann").build())
        .asSubject()
        .consent(false);

    assertThat(bots(code, "--id", "a".repeat(24)).err()).contains("1 completed");

    assertThat(rows(code, "payments.csv")).map(row -> row.get("player")).containsExactly("p1");
    assertThat(rows(code, "participants.csv").get(1)).containsEntry("played_by", "bot");
    assertThat(folder.resolve(code).resolve("prolific-approvals.csv")).isEmptyFile();
    assertThat(folder.resolve(code).resolve("prolific-bonuses.csv")).isEmptyFile();
  }

  @Test
  void botsTakeALabsFreeComputersAndNeverAPersons() throws Exception {
    String keys = "experiment: lab, room: lab, roster: r.csv, seats: 2, group_size: 2";
    String older = create(keys);
    String code = create(keys);
    String link = server.localUrl() + host.roomLinks(code).get(0).getPath();
    client.enterRoom(
        EnterRoomRequest.newBuilder()
            .setRoom("lab")
            .setLabel("A1")
            .setKey(link.substring(link.indexOf("key=") + 4))
            .setTakeSeat(true)
            .build());

    assertThat(bots(older).err()).contains("newer session, " + code);
    assertThat(bots(link).err()).contains("A person has the seat of computer A1");
    assertThat(bots(link.substring(0, link.indexOf('&'))).err()).contains("in quotes");
    assertThat(bots(code, "--label", "A 2,B9").err()).contains("no computer \"B9\"");
    assertThat(bots(code, "--count", 3).err()).contains("Only 2 of 3", "finished: 2 completed");

    assertThat(rows(code, "participants.csv"))
        .map(row -> row.get("label") + " " + row.get("played_by"))
        .containsExactly("A1 human", "A 2 bot", "A3 bot");
  }
}
