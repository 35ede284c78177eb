package io.whereabouts.cli.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.whereabouts.cli.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a {@link Transcript} line by line. */
final class TranscriptLines {
  private TranscriptLines() {}

  /**
   * A run that was killed may have left half a line, which is passed over. The reader throws
   * IllegalArgumentException for a line that it cannot use. The stream stays open.
   */
  static void read(Path path, InputStream in, Consumer<JsonObject> reader) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    int number = 0;
    int broken = 0;
    boolean begun = false;
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      number++;
      if (text.replace("\ufeff", "").isBlank()) {
        continue;
      }
      JsonObject line = parse(text);
      boolean starts = line.has("event") && line.get("event").equals(new JsonPrimitive("start"));
      if (!begun && !starts) {
        throw new BadInputException(
            path + " is not a model's transcript in UTF-8: it does not begin as one does.");
      }
      if (broken > 0 && !starts) {
        throw damaged(path, broken, "It is not a JSON object.");
      }
      begun = true;
      broken = line.isEmpty() ? number : 0;
      try {
        if (broken == 0) {
          reader.accept(line);
        }
      } catch (IllegalArgumentException | JsonParseException e) {
        throw damaged(path, number, String.valueOf(e.getMessage()));
      }
    }
  }

  static String text(JsonObject line, String name) {
    if (line.get(name) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new IllegalArgumentException("It has no \"" + name + "\".");
  }

  static int number(JsonObject line, String name) {
    if (text(line, name).matches("\\d{1,9}")) {
      return line.get(name).getAsInt();
    }
    throw new IllegalArgumentException("Its \"" + name + "\" is not a whole number.");
  }

  private static JsonObject parse(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject line ? line : new JsonObject();
    } catch (JsonParseException e) {
      return new JsonObject();
    }
  }

  private static BadInputException damaged(Path path, int number, String why) {
    return new BadInputException(path + " line " + number + " is damaged. " + why);
  }
}
