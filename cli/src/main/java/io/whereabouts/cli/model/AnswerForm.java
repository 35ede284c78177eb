package io.whereabouts.cli.model;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The inputs of a screen, as the fields of a JSON object. It shows no example of a value, since
 * models copy examples.
 *
 * @param meaning what the fields stand for
 */
record AnswerForm(List<Field> fields, String meaning) {
  private static final Pattern OBJECT = Pattern.compile("\\{[^{}]*+}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** One of the options or, if there are none, a number from 0 to {@code most}. */
  record Field(String name, List<String> options, double most) {
    static Field number(String name, double most) {
      return new Field(name, List.of(), most);
    }

    static Field choice(String name, List<String> options) {
      return new Field(name, options, 0);
    }
  }

  /** An answer that a player's screen would not have let them send. */
  static final class Unfit extends Exception {
    private static final long serialVersionUID = 1;

    final String why;

    Unfit(String why) {
      super(why, null, false, false);
      this.why = why;
    }
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  String request() {
    return fields.stream()
        .map(
            field ->
                "\"%s\": <%s>"
                    .formatted(
                        field.name,
                        field.options.isEmpty() ? "number" : quoted(field.options, " or ")))
        .collect(
            Collectors.joining(", ", "End your answer with this JSON object: {", "}. " + meaning));
  }

  /** The same as a JSON Schema, for an endpoint that can hold a model to one. */
  JsonElement schema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Field field : fields) {
      properties.put(
          field.name,
          field.options.isEmpty()
              ? Map.of("type", "number")
              : Map.of("type", "string", "enum", field.options));
    }
    return new Gson()
        .toJsonTree(
            Map.of(
                "type",
                "object",
                "properties",
                properties,
                "required",
                properties.keySet(),
                "additionalProperties",
                false));
  }

  /** Each field's number, or the index of its option, from the last JSON object of an answer. */
  Map<String, Double> read(String answer) throws Unfit {
    JsonObject object = lastObject(answer);
    Map<String, Double> values = new LinkedHashMap<>();
    for (Field field : fields) {
      JsonElement value = object.get(field.name);
      if (value == null || !value.isJsonPrimitive()) {
        throw new Unfit("It has no value for \"" + field.name + "\".");
      }
      String text = value.getAsString().strip();
      values.put(field.name, field.options.isEmpty() ? number(field, text) : choice(field, text));
    }
    return values;
  }

  private static JsonObject lastObject(String answer) throws Unfit {
    // What a model writes while it thinks is not its answer, even if it is cut off there.
    String said = answer.replaceAll("(?s)<think>.*?(</think>|\\z)", "");
    List<String> objects = OBJECT.matcher(said).results().map(MatchResult::group).toList();
    if (objects.isEmpty() || said.lastIndexOf('{') > said.lastIndexOf('}')) {
      throw new Unfit("It does not end with a JSON object.");
    }
    try {
      return JsonParser.parseString(objects.get(objects.size() - 1)).getAsJsonObject();
    } catch (JsonParseException e) {
      throw new Unfit("Its last object is not valid JSON.");
    }
  }

  private static double number(Field field, String text) throws Unfit {
    double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : -1;
    if (number < 0 || number > field.most) {
      throw new Unfit(
          "\"%s\" must be a number from 0 to %s.".formatted(field.name, plain(field.most)));
    }
    return number;
  }

  private static double choice(Field field, String text) throws Unfit {
    for (int index = 0; index < field.options.size(); index++) {
      if (field.options.get(index).equalsIgnoreCase(text)) {
        return index;
      }
    }
    throw new Unfit("\"%s\" must be one of %s.".formatted(field.name, quoted(field.options, ", ")));
  }

  private static String quoted(List<String> options, String between) {
    return options.stream().map(option -> '"' + option + '"').collect(Collectors.joining(between));
  }
}
