package io.whereabouts.cli.model;

import static io.whereabouts.cli.model.StubEndpoint.SILENCE;
import static io.whereabouts.cli.model.StubEndpoint.says;
import static io.whereabouts.cli.model.StubEndpoint.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import io.whereabouts.cli.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class LiveModelTest {
  private static final String KEY = "made-up-key-1234";
  private static final Prompt PROMPT =
      new Prompt(
          new Step(1, "round 1"),
          1,
          List.of(new ChatMessage("user", "Hello")),
          new AnswerForm(List.of(), ""));

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("t.jsonl");
  }

  /** One run, which adds to the transcript. */
  private String ask(StubEndpoint stub, int calls, int retries, Duration timeout, Deadline deadline)
      throws Exception {
    try (Transcript transcript = Transcript.at(file())) {
      transcript.started(new JsonObject());
      ApiKey key = ApiKey.from(Map.of("K", KEY + "\r\n"), "K", true);
      return new LiveModel(
              new ChatEndpoint(stub.url(), key, new JsonObject(), false),
              new LiveModel.Limits(calls, retries, timeout),
              transcript)
          .answer(PROMPT, deadline);
    }
  }

  private String ask(StubEndpoint stub, int calls, int retries) throws Exception {
    return ask(stub, calls, retries, Duration.ofSeconds(30), Deadline.none());
  }

  private static StubEndpoint.Turn limited(String wait) {
    return status(429, "{\"error\": {\"message\": \"Slow, " + KEY + "\"}}", "Retry-After", wait);
  }

  @Test
  void aRateLimitOrABrokenConnectionIsTriedAgainAndTheKeyIsInTheHeaderAlone() throws Exception {
    try (var stub =
        new StubEndpoint(
            HttpExchange::close,
            limited("0"),
            limited("Sun, 06 Nov 1994 08:49:37 GMT"),
            says("I saw " + KEY))) {
      assertThat(ask(stub, 9, 3)).isEqualTo("I saw [key]");
      assertThat(stub.keys).hasSize(4).containsOnly("Bearer " + KEY);
      assertThat(file()).content().contains("HTTP 429: Slow, [key]", "stub-2").doesNotContain(KEY);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "401, REFUSED, 1, refused the key",
    "404, REFUSED, 1, Check its address",
    "307, REFUSED, 1, HTTP 307",
    "400, ENDPOINT, 1, HTTP 400: No [key]",
    "503, ENDPOINT, 3, HTTP 503",
    "200, ENDPOINT, 3, no chat completion"
  })
  void onlyAFailureThatMayPassIsRepeated(int code, Fault.Kind kind, int calls, String why)
      throws Exception {
    var turn = status(code, "{\"error\": \"No " + KEY + "\"}", "Retry-After", "0");
    try (var stub = new StubEndpoint(turn, turn, turn, turn)) {
      Fault fault = catchThrowableOfType(Fault.class, () -> ask(stub, 9, 2));

      assertThat(fault.kind).isEqualTo(kind);
      assertThat(fault.why).contains(why).doesNotContain(KEY);
      assertThat(stub.requests).hasSize(calls);
    }
  }

  @Test
  void aCallEndsAtItsTimeoutOrTheDeadlineAndNoWaitRunsPastThat() throws Exception {
    Duration brief = Duration.ofMillis(200);
    Duration hour = Duration.ofHours(1);
    try (var stub = new StubEndpoint(limited("500"), SILENCE, SILENCE)) {
      assertThatThrownBy(() -> ask(stub, 9, 5, hour, Deadline.in(Duration.ofMinutes(1))))
          .hasMessageContainingAll("too short", "HTTP 429");
      assertThatThrownBy(() -> ask(stub, 9, 0, brief, Deadline.none()))
          .hasMessageContaining("did not answer within 0.2 s");
      assertThatThrownBy(() -> ask(stub, 9, 5, hour, Deadline.in(brief)))
          .hasMessageContaining("too short");
    }
  }

  @Test
  void theCapCountsFailedCallsAndThoseOfARunThatWasKilled() throws Exception {
    try (var stub = new StubEndpoint(limited("0"), says("one"), limited("0"), says("two"))) {
      assertThat(ask(stub, 3, 5)).isEqualTo("one");
      Files.writeString(file(), "{\"event\":\"pro", StandardOpenOption.APPEND);

      assertThatThrownBy(() -> ask(stub, 3, 5)).hasMessageContaining("cap of 3 calls");
      assertThatThrownBy(() -> ask(stub, 3, 5)).hasMessageContaining("cap of 3 calls");
      assertThat(stub.requests).hasSize(3);
    }
  }

  @Test
  void aFileThatIsNoTranscriptIsLeftAlone() throws Exception {
    Files.writeString(file(), "rounds: 3");

    assertThatThrownBy(() -> Transcript.at(file()))
        .hasMessageContaining("not a model's transcript");
    assertThat(file()).hasContent("rounds: 3");
  }

  @Test
  void anUnfitKeyIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> ApiKey.from(Map.of("K", KEY + "\nmore"), "K", false))
        .hasMessageContaining("Set its variable again")
        .hasMessageNotContaining(KEY);
  }

  @ParameterizedTest
  @CsvSource({
    "--memory=1, No endpoint is assumed",
    "--endpoint=127.0.0.1/v1, not a web address",
    "--endpoint=http://me:made-up-key-1234@127.0.0.1/v1, must not hold",
    "--endpoint=STUB --key-variable=made-up-key-1234, never the key",
    "--endpoint=STUB --attempts=0, Use 1 to 20",
    "--endpoint=STUB --parameter=stream=true, cannot set stream",
    "--endpoint=STUB --replay=old.jsonl, calls no model",
    "--endpoint=STUB, Nothing was played"
  })
  void theCommandRefusesBadInputBeforeItTakesASeat(String flags, String why) throws Exception {
    try (var stub = new StubEndpoint(status(404, ""))) {
      List<Object> words =
          new ArrayList<>(List.of("model", "ABCDEF", "--model=m", "--transcript", file()));
      words.add("--server=" + stub.url().replace("/v1", ""));
      words.addAll(List.of(flags.replace("STUB", stub.url()).split(" ")));

      Outcome outcome = Outcome.of(words.toArray());

      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains(why).doesNotContain(KEY);
    }
  }
}
