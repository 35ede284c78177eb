package io.whereabouts.tables.yaml;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes declared keys as a JSON Schema, in draft 7, which editors know best. It takes the other
 * spellings that the reader takes, and leaves rules between keys to the reader.
 */
public final class JsonSchema {
  /** Any one value: without quotes, YAML may take a text for a number or a switch. */
  public static final Map<String, Object> SCALAR =
      Map.of("type", List.of("string", "number", "boolean", "null"));

  private final Map<String, Object> definitions = new TreeMap<>();

  private JsonSchema() {}

  /** The schema of a file with these keys. */
  public static String of(String title, List<Key<?>> keys) {
    JsonSchema writer = new JsonSchema();
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", title);
    schema.putAll(writer.mapping(keys));
    schema.put("type", List.of("object", "null"));
    schema.put("definitions", writer.definitions);
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(schema);
    // In ASCII, it survives being redirected to a file whatever the terminal's encoding.
    return Pattern.compile("\\P{ASCII}+")
        .matcher(json)
        .replaceAll(
            run ->
                run.group().chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining()));
  }

  /** One of these words. An editor offers them as they are written here. */
  public static Map<String, Object> words(List<String> words) {
    return anyOf(Map.of("enum", words), spellings(words, ""));
  }

  /** Whatever fits one of these. */
  public static Map<String, Object> anyOf(Object... schemas) {
    return Map.of("anyOf", List.of(schemas));
  }

  /** A text that the regular expression finds a match in. */
  public static Map<String, Object> matching(String pattern) {
    return new TreeMap<>(Map.of("type", "string", "pattern", pattern));
  }

  /** One of these words in any spelling, followed by what a regular expression matches. */
  public static Map<String, Object> spellings(List<String> words, String ending) {
    return matching(pattern(words) + ending + "$");
  }

  /** A number in range, or a text with a digit: to YAML, 2,5 and 90s and £5 are texts. */
  static Map<String, Object> number(String type, Number least, Number most) {
    return new TreeMap<>(
        Map.of(
            "type",
            List.of(type, "string"),
            "minimum",
            least,
            "maximum",
            most,
            "pattern",
            "[0-9０-９]"));
  }

  static Map<String, Object> list(Map<String, Object> entry, int most) {
    return new TreeMap<>(Map.of("type", "array", "items", entry, "minItems", 1, "maxItems", most));
  }

  private Map<String, Object> mapping(List<Key<?>> keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Map<String, Object> respelt = new LinkedHashMap<>();
    for (Key<?> key : keys) {
      Map<String, String> reference = Map.of("$ref", "#/definitions/" + define(key));
      properties.put(key.name(), reference);
      respelt.put(pattern(List.of(key.name())) + "$", reference);
    }
    return new TreeMap<>(
        Map.of(
            "type",
            "object",
            "properties",
            properties,
            "patternProperties",
            respelt,
            "additionalProperties",
            false));
  }

  /** Returns the definition's name. Two keys may share a name, as rounds does under payment. */
  private String define(Key<?> key) {
    Map<String, Object> schema =
        new TreeMap<>(key.type().schema().apply(mapping(key.type().keys())));
    schema.put(
        "description",
        Key.plain(
            "%s Takes: %s. Default: %s."
                .formatted(key.meaning(), key.type().description(), key.otherwise())));
    String name = key.name();
    for (int number = 2;
        !definitions.computeIfAbsent(name, unused -> schema).equals(schema);
        number++) {
      name = key.name() + number;
    }
    return name;
  }

  /** The words in any case and with any separator. A schema's patterns have no flag for case. */
  private static String pattern(List<String> words) {
    return words.stream()
        .map(word -> word.chars().mapToObj(JsonSchema::anyForm).collect(Collectors.joining()))
        .collect(Collectors.joining("|", "^(", ")"));
  }

  private static String anyForm(int letter) {
    return " _-".indexOf(letter) >= 0
        ? "[ _-]*"
        : "[%c%c]".formatted(Character.toLowerCase(letter), Character.toUpperCase(letter));
  }
}
