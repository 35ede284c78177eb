package io.whereabouts.engine.plan;

import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.JsonSchema;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.Values;
import java.util.List;
import java.util.Map;

/** Reads the language of players' screens: its code, a tag such as de-AT, or its name. */
final class Languages {
  private static final List<String> CODES = List.of("auto", "en", "de", "es");
  private static final Map<String, List<String>> NAMES =
      Map.of(
          "auto", List.of("automatic", "browser"),
          "en", List.of("en", "eng", "English", "Englisch", "inglés", "ingles"),
          "de", List.of("de", "deu", "ger", "German", "Deutsch", "alemán", "aleman"),
          "es", List.of("es", "spa", "Spanish", "Spanisch", "español", "espanol", "castellano"));

  private static final String REGION = "[-_]([A-Za-z]{2}|\\d{3})(\\.\\S+)?| ?\\([^(]*\\)";

  static final ValueType<String> TYPE =
      ValueType.scalar(
          "`auto`, `en`, `de`, `es`, or a name such as `German`",
          JsonSchema.anyOf(
              JsonSchema.words(CODES),
              JsonSchema.spellings(
                  NAMES.values().stream().flatMap(List::stream).sorted().toList(),
                  "(" + REGION + ")?")),
          Languages::code);

  private Languages() {}

  private static String code(String key, String value) {
    String name = value.replaceFirst("(" + REGION + ")$", "");
    return CODES.stream()
        .filter(
            code ->
                Values.isWord(value, code)
                    || Spelling.match(name, NAMES.getOrDefault(code, List.of())).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s cannot be %s. The screens are in English (en), German (de) and Spanish (es); auto follows each browser."
                        .formatted(key, Spelling.quote(value))));
  }
}
