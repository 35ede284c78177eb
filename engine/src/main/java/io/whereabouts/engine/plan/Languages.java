package io.whereabouts.engine.plan;

import io.whereabouts.tables.Spelling;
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

  private Languages() {}

  static String code(String key, String value) {
    String name = value.replaceFirst("[-_](\\p{Alpha}{2}|\\d{3})(\\.\\S+)?$| ?\\([^(]*\\)$", "");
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
