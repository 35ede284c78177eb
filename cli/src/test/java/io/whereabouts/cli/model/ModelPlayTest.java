package io.whereabouts.cli.model;

import static io.whereabouts.cli.model.StubEndpoint.says;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Csv;
import io.whereabouts.cli.Outcome;
import io.whereabouts.cli.materials.LiveScreens;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** A stub's play in sessions of a server in this process. The tests share one painter. */
@Timeout(120)
class ModelPlayTest {
  private static final String KEY = "made-up-key-1234";
  private static final String STUDY =
      """
      {experiment: online, seats: 1, seed: 5, rounds: 1, group_size: 2, bots_per_group: 1,
       blocks: [{mechanism: constant}, {mechanism: midpoint-mean}],
       belief: position, price_lists: [{type: ambiguity, prize: 3}], feedback: own,
       payment: {currency: GBP, show_up: 2, per_point: 0.01, belief_prize: 1},
       quiz_questions: [{id: less, question: "Is 1 < 2?", options: [It is, It is not],
         answer: It is, hint: Count again.}], %s}
      """;
  private static final String CLASS =
      "{seats: 2, seed: %s, rounds: 2, group_size: 2, bots: {truthful: 1}, seconds_per_round:"
          + " none}";

  @TempDir static Path folder;
  private static GameServer server;
  private static WhereaboutsClient client;
  private static HostClient host;
  private static LiveScreens painter;

  private final List<String> said = new CopyOnWriteArrayList<>();
  @TempDir Path own;
  private String code;

  @BeforeAll
  static void serve() {
    painter = new LiveScreens();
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
    painter.close();
    client.close();
    server.close();
  }

  private Path transcript() {
    return own.resolve("t.jsonl");
  }

  private boolean play(String file, StubEndpoint stub, String flag) throws Exception {
    return play(
        file, "--endpoint=" + stub.url(), "--model=org/stub", "--transcript=" + transcript(), flag);
  }

  /** The host ends an untimed round that the model has lost. */
  private boolean play(String file, String... flags) throws Exception {
    code = host.create(file, Map.of()).getProgress().getCode();
    ModelOptions options = CommandLine.populateCommand(new ModelOptions(), flags);
    try (ModelRun run =
        ModelRun.open(options, Map.of(ModelOptions.KEY_VARIABLE, KEY), this::hear)) {
      var seat =
          JoinRequest.newBuilder().setCode(code).setSubject(true).setStrategy(run.strategy());
      run.seat(client.joinWith(seat.build()), painter);
      return run.play();
    }
  }

  private void hear(String line) {
    said.add(line);
    if (line.contains("waits for the host")) {
      Outcome.of("session", "advance", code, "--data", folder, "--server", server.localUrl())
          .result();
    }
  }

  private List<String> column(String table, String... names) throws Exception {
    Path out = own.resolve(code);
    if (!out.toFile().exists()) {
      Outcome.of("export", code, "--data", folder, "--out", out).result();
    }
    return Csv.rows(out.resolve(table + ".csv")).stream()
        .map(row -> String.join(" ", List.of(names).stream().map(row::get).toList()))
        .toList();
  }

  @Test
  void aModelReadsTheInstructionsAndAnswersTheQuizABeliefAndAPriceListItself() throws Exception {
    try (var stub = new StubEndpoint(says("OK"), says("{\"1\": \"B\"}"))) {
      assertThat(play(STUDY.formatted("quiz_generated: no"), stub, "--schema")).isTrue();

      assertThat(stub.prompt(1))
          .contains("The street runs from 0", "£2.00", "1. Is 1 < 2?\n(A) It is\n(B) It is not");
      assertThat(stub.prompt(2)).contains("Count again.");
      assertThat(stub.prompt(4))
          .contains("earlier part", "round 1", "Round 2 of 2 [Part 2]")
          .doesNotContain("another: ");
      assertThat(stub.prompt(5)).contains("two bags");
      assertThat(stub.requests.get(3).get("response_format").toString()).contains("belief");
    }
    assertThat(column("quiz", "correct")).containsExactly("0", "1");
    assertThat(column("beliefs", "belief")).containsExactly("40", "40");
    assertThat(column("price_list_rows", "choice")).isNotEmpty().containsOnly("a");
    assertThat(column("participants", "played_by", "strategy")).contains("bot model:stub");
    assertThat(said)
        .containsExactly("org/stub: 1 completed. 6 calls, 5 answers used, 0 unfit, 0 faults.");
    assertThat(Outcome.of("verify", "--data", folder).result()).contains(code + ": ok");
  }

  @Test
  void nobodyAnswersTheQuizForAModelThatCannot() throws Exception {
    try (var stub = new StubEndpoint(says("OK"), says("Hm"), says("Hm"))) {
      assertThat(play(STUDY.formatted("language: de"), stub, "--attempts=2")).isFalse();

      assertThat(stub.requests).hasSize(3);
      assertThat(stub.prompt(1)).contains("Straße", "(E) ", ". Is 1 < 2?");
    }
    assertThat(column("quiz", "correct")).isEmpty();
    assertThat(transcript()).content().contains("\"step\":\"quiz 1\",\"kind\":\"unfit\"");
  }

  @Test
  void aReplayRepeatsAnswersAndFaultsWithoutTheModelAndOnlyInTheSameGame() throws Exception {
    var wide = says("{\"low\": 0, \"high\": 99} " + KEY);
    try (var stub = new StubEndpoint(says("OK"), wide, wide, wide, wide)) {
      assertThat(play(CLASS.formatted(7), stub, "--parameter=temperature=0")).isTrue();

      assertThat(stub.prompt(2)).contains("up to 10 wide", "is 99 wide");
      assertThat(stub.requests.get(1).toString()).contains("\"temperature\":0", "org/stub");
    }
    assertThat(said).last().asString().endsWith("1 answer used, 4 unfit, 1 fault (1 unfit).");
    assertThat(transcript()).content().contains("org/stub").doesNotContain(KEY);
    List<String> first = column("rounds", "source", "report_low", "facility", "points");
    assertThat(first)
        .anyMatch(row -> row.startsWith("timeout"))
        .anyMatch(row -> row.startsWith("bot 40"));

    assertThat(play(CLASS.formatted(7), "--replay=" + transcript())).isTrue();
    assertThat(column("rounds", "source", "report_low", "facility", "points")).isEqualTo(first);
    assertThat(said).last().asString().contains("0 calls", "4 unfit, 1 fault (1 unfit)");

    assertThat(play(CLASS.formatted(8), "--replay=" + transcript())).isFalse();
    assertThat(said).last().asString().contains("1 unrecorded");
  }

  @Test
  void atTheCapItStopsAndSaysSo() throws Exception {
    try (var stub = new StubEndpoint()) {
      assertThat(play(CLASS.formatted(7), stub, "--max-calls=2")).isFalse();

      assertThat(stub.requests).hasSize(2);
    }
    assertThat(said).last().asString().contains("1 could not go on", "1 fault (1 cap)");
  }
}
