package io.whereabouts.cli.model;

import static io.whereabouts.cli.model.StubEndpoint.says;
import static io.whereabouts.cli.model.StubEndpoint.status;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Csv;
import io.whereabouts.cli.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ModelTournamentTest {
  @TempDir Path folder;

  private Outcome play(StubEndpoint stub, String keys) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("t.yaml"),
            "{matches: 2, rounds: 2, head_to_head: no, entrants: [truthful, {name: m, %s}]}"
                .formatted(keys.replace("STUB", '"' + stub.url() + '"')));
    return Outcome.of("tournament", file, "--out", folder.resolve("the results"));
  }

  @Test
  void aModelIsEnteredFromTheFileAndAFaultCostsItOneRound() throws Exception {
    try (var stub = new StubEndpoint(says("OK"), says("OK"), says("Hm"), status(400, ""))) {
      play(stub, "model: stub, endpoint: STUB, flags: --attempts 1").result();

      assertThat(stub.requests).hasSize(6);
      assertThat(stub.prompt(4)).contains("tournament", "Round 1 of 2").doesNotContain("result of");
      assertThat(stub.prompt(5)).contains("result of round 1", "you: report 40", "Round 2 of 2");
    }
    assertThat(Csv.rows(folder.resolve("the results/standings.csv")).get(1))
        .containsEntry("entrant", "m")
        .containsEntry("invalid_reports", "1")
        .containsEntry("crashes", "1")
        .containsEntry("timeouts", "0");
    assertThat(folder.resolve("the results/transcripts/m.jsonl")).content().contains("\"Hm\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: a                                   | A model needs an endpoint
          command: a, endpoint: STUB                 | is for an entrant that has a model
          model: a, replay: b                        | or else model or replay
          model: a, endpoint: STUB, max_calls: 5     | take at least 6 calls
          model: a, endpoint: STUB, flags: --shema   | Its flags cannot be used
          model: a, endpoint: STUB                   | entrant m: The endpoint answered HTTP 404
          replay: t.yaml                             | is not a model's transcript
          """)
  void nothingIsPlayedWithAModelThatCannotPlay(String keys, String why) throws Exception {
    try (var stub = new StubEndpoint(status(404, ""))) {
      Outcome outcome = play(stub, keys);

      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains(why);
    }
    assertThat(folder.resolve("the results/standings.csv")).doesNotExist();
  }
}
