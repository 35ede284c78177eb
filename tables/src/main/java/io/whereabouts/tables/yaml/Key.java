package io.whereabouts.tables.yaml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The declaration of a key.
 *
 * @param meaning Markdown for the manual. Its first sentence is the hint in a form.
 * @param fallback the default as it would be typed, or empty if the reader works it out
 * @param otherwise the default in words, as Markdown
 * @param label what a form calls it, or empty if forms leave it out
 * @param options the choices that a form offers, each with its label
 * @param overrides whether it takes its name from any other key of the same part of a file
 */
public record Key<T>(
    String name,
    ValueType<T> type,
    String meaning,
    String fallback,
    String otherwise,
    String label,
    List<Map.Entry<String, String>> options,
    boolean overrides) {
  /** A key with no default. */
  public static <T> Key<T> of(String name, ValueType<T> type, String meaning) {
    return new Key<>(name, type, meaning, "", "none", "", List.of(), false);
  }

  /** With a default, written as it would be in a file. */
  public Key<T> byDefault(String typed) {
    return new Key<>(name, type, meaning, typed, "`" + typed + "`", label, options, overrides);
  }

  /** With words for a default that the reader works out. */
  public Key<T> otherwise(String words) {
    return new Key<>(name, type, meaning, fallback, words, label, options, overrides);
  }

  /** With a field in forms, which offers any choices under their own names. */
  public Key<T> inForm(String label) {
    return inForm(label, type.choices().stream().map(choice -> Map.entry(choice, choice)).toList());
  }

  /** With a field in forms that offers these choices, each with its label. */
  public Key<T> inForm(String label, List<Map.Entry<String, String>> options) {
    return new Key<>(name, type, meaning, fallback, otherwise, label, options, overrides);
  }

  /** As the key that its name means, even if another has that name too. */
  public Key<T> overriding() {
    return new Key<>(name, type, meaning, fallback, otherwise, label, options, true);
  }

  /** What its value is kept under, which is never what the key that it overrides looks for. */
  String slot() {
    return overrides ? name + "!" : name;
  }

  /** The first sentence of the meaning, as plain text. */
  public String hint() {
    return plain(meaning.split("(?<=\\.) ", 2)[0]);
  }

  /** The default in words, as plain text. */
  public String placeholder() {
    return plain(otherwise);
  }

  /** These keys, and all that can stand under them. */
  public static Stream<Key<?>> withNested(List<Key<?>> keys) {
    return keys.stream()
        .flatMap(key -> Stream.concat(Stream.of(key), withNested(key.type().keys())));
  }

  /** Several lists of keys as one. */
  public static List<Key<?>> joined(List<List<Key<?>>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  static List<String> names(List<Key<?>> keys) {
    return keys.stream().map(Key::name).distinct().toList();
  }

  static String plain(String markdown) {
    return markdown.replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1").replace("`", "");
  }
}
