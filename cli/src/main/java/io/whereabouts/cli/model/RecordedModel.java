package io.whereabouts.cli.model;

import static io.whereabouts.cli.model.TranscriptLines.number;
import static io.whereabouts.cli.model.TranscriptLines.text;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.tables.BadFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers from a transcript. An answer is given only to the very prompt that it was first given to,
 * and a step that was a fault is one again.
 */
final class RecordedModel implements Model {
  /** What came of one prompt. With neither an answer nor a fault, its run was killed. */
  private static final class Exchange {
    final Step step;
    @Nullable String answer;
    @Nullable Fault fault;

    Exchange(Step step) {
      this.step = step;
    }
  }

  /** Prompts are long, so only their hashes are held. */
  private record Key(int player, Object hash) {
    static Key of(int player, JsonArray messages) {
      return new Key(player, Tokens.hash(messages.toString()));
    }
  }

  private final Map<Key, List<Exchange>> exchanges = new HashMap<>();
  private final Map<Integer, Exchange> latest = new HashMap<>();
  private final Map<Step, Fault> unprompted = new HashMap<>();
  private @Nullable Manner manner;
  private Transcript copy = Transcript.discarded();

  private RecordedModel() {}

  static RecordedModel from(Path path) {
    RecordedModel model = new RecordedModel();
    try (InputStream in = Files.newInputStream(path)) {
      TranscriptLines.read(path, in, model::take);
    } catch (IOException e) {
      throw BadFileException.unreadable(path, e);
    }
    if (model.latest.isEmpty()) {
      throw new BadInputException(path + " holds no play, so there is nothing to replay.");
    }
    return model;
  }

  private void take(JsonObject line) {
    String event = text(line, "event");
    if (event.equals("start")) {
      manner = new Manner(text(line, "model"), number(line, "attempts"), number(line, "memory"));
      return;
    }
    if (!List.of("prompt", "answer", "fault").contains(event) || number(line, "player") == 0) {
      return;
    }
    Step step = new Step(number(line, "player"), text(line, "step"));
    if (event.equals("prompt")) {
      if (!(line.get("messages") instanceof JsonArray messages)) {
        throw new IllegalArgumentException("It has no \"messages\".");
      }
      Exchange exchange = new Exchange(step);
      latest.put(step.player(), exchange);
      exchanges
          .computeIfAbsent(Key.of(step.player(), messages), unused -> new ArrayList<>())
          .add(exchange);
      return;
    }
    Exchange exchange = latest.get(step.player());
    if (exchange != null && exchange.step.equals(step)) {
      if (event.equals("answer")) {
        exchange.answer = text(line, "text");
      } else if (fault(line).kind != Fault.Kind.UNFIT) {
        // An answer that came too late did not count, and must not now.
        exchange.fault = fault(line);
      }
    } else if (event.equals("fault")) {
      unprompted.put(step, fault(line));
    }
  }

  private static Fault fault(JsonObject line) {
    String word = text(line, "kind");
    return new Fault(
        Arrays.stream(Fault.Kind.values())
            .filter(kind -> kind.word().equals(word))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("Its \"kind\" is not known.")),
        text(line, "why"));
  }

  /** That of the transcript's last run. */
  Manner manner() {
    return requireNonNull(manner);
  }

  /** Has the answers written to a new transcript as they are given. */
  synchronized RecordedModel copyingTo(Transcript transcript) {
    copy = transcript;
    return this;
  }

  @Override
  public synchronized String answer(Prompt prompt, Deadline deadline) throws Fault {
    JsonArray messages = new Gson().toJsonTree(prompt.messages()).getAsJsonArray();
    List<Exchange> same = exchanges.get(Key.of(prompt.step().player(), messages));
    while (same != null && !same.isEmpty()) {
      Exchange exchange = same.remove(0);
      if (exchange.fault != null) {
        throw exchange.fault;
      }
      if (exchange.answer != null) {
        copy.replayed(prompt.step(), exchange.answer);
        return exchange.answer;
      }
    }
    throw unprompted.getOrDefault(
        prompt.step(),
        new Fault(
            Fault.Kind.UNRECORDED,
            "The transcript has no answer to this prompt. A replay needs the same release, file,"
                + " seed and seats, and others who play as they did."));
  }
}
