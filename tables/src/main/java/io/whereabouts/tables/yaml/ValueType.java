package io.whereabouts.tables.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What a key takes. {@link ValueTypes} has the usual ones.
 *
 * @param description the values and their limits, as Markdown
 * @param choices the words that it takes, if it takes nothing else
 * @param keys those that can stand under it, or in each entry of it
 * @param schema makes its JSON Schema from that of a mapping with those keys
 * @param reader gives nothing if the key is missing or at fault
 */
public record ValueType<T>(
    String description,
    List<String> choices,
    List<Key<?>> keys,
    TextKind text,
    UnaryOperator<Map<String, Object>> schema,
    BiFunction<Section, Key<?>, Optional<T>> reader) {
  /**
   * One value. The parser takes the key's name and the text, and refuses by {@link
   * IllegalArgumentException}.
   */
  public static <T> ValueType<T> scalar(
      String description, Map<String, Object> schema, BiFunction<String, String, T> parser) {
    return new ValueType<>(
        description,
        List.of(),
        List.of(),
        TextKind.NONE,
        unused -> schema,
        (section, key) -> section.parse(key, parser));
  }

  /** The same values, turned into others. */
  public <R> ValueType<R> map(Function<T, R> mapper) {
    return new ValueType<>(
        description,
        choices,
        keys,
        text,
        schema,
        (section, key) -> reader.apply(section, key).map(mapper));
  }

  /** The same type, in other words. */
  public ValueType<T> describedAs(String words) {
    return new ValueType<>(words, choices, keys, text, schema, reader);
  }

  /** The same type, as free text. */
  public ValueType<T> asText(TextKind kind) {
    return new ValueType<>(description, choices, keys, kind, schema, reader);
  }
}
