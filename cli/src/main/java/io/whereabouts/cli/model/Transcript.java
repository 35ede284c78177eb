package io.whereabouts.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.tables.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The record of a model's play, as one JSON object on each line. It is only ever added to, and a
 * line is written before what it says is acted on. Any thread may call it.
 */
final class Transcript implements AutoCloseable {
  private final @Nullable FileChannel file;
  private int earlierCalls;
  private int calls;

  private Transcript(@Nullable FileChannel file) {
    this.file = file;
  }

  /** For a replay that is not recorded again. */
  static Transcript discarded() {
    return new Transcript(null);
  }

  /** Starts the file, or goes on with a transcript that is there. */
  static Transcript at(Path path) {
    try {
      Path folder = path.toAbsolutePath().getParent();
      if (folder != null && Files.notExists(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel file = FileChannel.open(path, CREATE, READ, WRITE);
      try {
        Transcript transcript = new Transcript(file);
        transcript.resume(path, file);
        return transcript;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(path, e);
    }
  }

  private void resume(Path path, FileChannel channel) throws IOException {
    if (!lock(channel)) {
      throw new BadInputException(
          "Another command is writing " + path + ". Give each a transcript of its own.");
    }
    TranscriptLines.read(
        path,
        Channels.newInputStream(channel),
        line -> earlierCalls += TranscriptLines.text(line, "event").equals("call") ? 1 : 0);
    ByteBuffer last = ByteBuffer.allocate(1);
    if (channel.read(last, Math.max(0, channel.size() - 1)) == 1 && last.get(0) != '\n') {
      append("\n");
    }
  }

  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** How many calls this run has made. */
  synchronized int calls() {
    return calls;
  }

  void started(JsonObject settings) {
    write("start", line -> settings.asMap().forEach(line::add));
  }

  void seated(int player, PlayerView view) {
    write(
        "seat",
        line -> {
          line.addProperty("player", player);
          line.addProperty("session", view.getProgress().getCode());
          line.addProperty("seat", view.getSeat());
        });
  }

  void prompted(Prompt prompt) {
    write(
        "prompt",
        prompt.step(),
        line -> {
          line.addProperty("attempt", prompt.attempt());
          line.add("messages", new Gson().toJsonTree(prompt.messages()));
        });
  }

  /** Notes a call that is about to be made, unless the transcript has {@code cap} already. */
  synchronized boolean takeCall(Step step, int cap) {
    if (earlierCalls + calls >= cap) {
      return false;
    }
    calls++;
    write("call", step, line -> {});
    return true;
  }

  void answered(Step step, Reply.Answer answer, Duration taken) {
    write(
        "answer",
        step,
        line -> {
          line.addProperty("text", answer.text());
          line.addProperty("model", answer.model());
          line.addProperty("finish_reason", answer.finish());
          line.addProperty("prompt_tokens", answer.promptTokens());
          line.addProperty("answer_tokens", answer.answerTokens());
          line.addProperty("millis", taken.toMillis());
        });
  }

  void replayed(Step step, String answer) {
    write("answer", step, line -> line.addProperty("text", answer));
  }

  void failed(Step step, String why) {
    write("error", step, line -> line.addProperty("why", why));
  }

  void unfit(Step step, String why) {
    write("unfit", step, line -> line.addProperty("why", why));
  }

  void faulted(Step step, Fault fault) {
    write(
        "fault",
        step,
        line -> {
          line.addProperty("kind", fault.kind.word());
          line.addProperty("why", fault.why);
        });
  }

  private void write(String event, Step step, Consumer<JsonObject> details) {
    write(
        event,
        line -> {
          line.addProperty("player", step.player());
          line.addProperty("step", step.name());
          details.accept(line);
        });
  }

  private void write(String event, Consumer<JsonObject> details) {
    JsonObject line = new JsonObject();
    line.addProperty("event", event);
    line.addProperty("time", Instant.now().toString());
    details.accept(line);
    append(line + "\n");
  }

  private synchronized void append(String text) {
    ByteBuffer bytes = UTF_8.encode(text);
    try {
      while (file != null && bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
