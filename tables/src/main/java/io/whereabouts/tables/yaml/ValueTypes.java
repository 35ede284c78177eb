package io.whereabouts.tables.yaml;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The types of value that keys are declared with. */
public final class ValueTypes {
  private static final int MAX_WORDS = 100;

  private ValueTypes() {}

  /** A whole number from 1. */
  public static ValueType<Integer> count(int most) {
    return count(most, "");
  }

  /** The same, with more advice at the end of a refusal, such as ", or leave the key out". */
  public static ValueType<Integer> count(int most, String advice) {
    return ValueType.scalar(
        range("1", most),
        JsonSchema.number("integer", 1, most),
        (key, value) -> Values.count(key, value, most, advice));
  }

  /**
   * A whole number from 1, or a word that is read as 0.
   *
   * @param phrase the word, and after it anything that a refusal should add
   */
  public static ValueType<Integer> countOr(int most, String phrase) {
    String word = phrase.split(" ", 2)[0];
    return ValueType.scalar(
        range("1", most) + ", or `" + word + "`",
        JsonSchema.anyOf(
            JsonSchema.number("integer", word.equals("0") ? 0 : 1, most),
            JsonSchema.words(List.of(word))),
        (key, value) ->
            (word.equals("0") ? value.equals(word) : Values.isWord(value, word))
                ? 0
                : Values.count(key, value, most, ", or " + phrase));
  }

  /** A number of up to six places. */
  public static ValueType<BigDecimal> decimal() {
    return ValueType.scalar(
        "a number", JsonSchema.number("number", -Values.LARGEST, Values.LARGEST), Values::decimal);
  }

  /** The same, from 0. */
  public static ValueType<BigDecimal> notNegative() {
    return ValueType.scalar(
        "0 or more", JsonSchema.number("number", 0, Values.LARGEST), Values::notNegative);
  }

  /** A time in milliseconds, which is empty for none. The limits are in seconds. */
  public static ValueType<OptionalLong> duration(String least, int most) {
    return new ValueType<>(
        range(least, most) + " seconds, or `none`",
        List.of(),
        List.of(),
        TextKind.NONE,
        unused ->
            JsonSchema.anyOf(
                JsonSchema.number("number", new BigDecimal(least), most),
                JsonSchema.words(Durations.UNTIMED)),
        (section, key) ->
            section.parse(
                key,
                BigDecimal.valueOf(most),
                (name, value) -> Durations.millis(name, value, least, most)));
  }

  /** A switch. */
  public static ValueType<Boolean> yesOrNo() {
    return ValueType.scalar(
        "`yes` or `no`",
        JsonSchema.anyOf(
            Map.of("enum", List.of(true, false, 0, 1, "yes", "no")),
            JsonSchema.spellings(
                Stream.of(Values.SWITCHES, Values.YES, Values.NO).flatMap(List::stream).toList(),
                "")),
        Values::yes);
  }

  /** One of these words, in its own spelling. */
  public static ValueType<String> choice(String... words) {
    return choice(List.of(words));
  }

  /** The same, from a list. */
  public static ValueType<String> choice(List<String> words) {
    return new ValueType<>(
        words.stream().map(word -> "`" + word + "`").collect(Collectors.joining(", ")),
        words,
        List.of(),
        TextKind.NONE,
        unused -> JsonSchema.words(words),
        (section, key) -> section.parse(key, (name, value) -> Values.choice(name, value, words)));
  }

  /** A short name that is safe in a link, a column and a file. */
  public static ValueType<String> name() {
    return ValueType.scalar(
        "up to 40 letters, digits, `-` and `_`",
        Map.of("pattern", "^" + Values.NAME + "$", "type", List.of("string", "number", "boolean")),
        Values::name);
  }

  /** Up to a line of text. */
  public static ValueType<String> line(TextKind kind) {
    return ValueType.scalar(
            "up to " + Values.LINE_CHARACTERS + " characters", JsonSchema.SCALAR, Values::text)
        .asText(kind);
  }

  /** Any text. */
  public static ValueType<String> text(TextKind kind) {
    return ValueType.scalar("text", JsonSchema.SCALAR, (key, value) -> value).asText(kind);
  }

  /** A text or the name of its file, for {@link MarkdownValue} to read. */
  public static ValueType<String> markdown() {
    return text(TextKind.MARKDOWN).describedAs("Markdown, or a `.md` or `.txt` file");
  }

  /** The code of a currency. */
  public static ValueType<String> currency() {
    return ValueType.scalar("a code such as `EUR`", Map.of("type", "string"), Money::currency);
  }

  /** An amount as it was typed, for {@link Money} to read once the currency is known. */
  public static ValueType<String> money() {
    return ValueType.scalar(
        "an amount", JsonSchema.number("number", 0, Values.LARGEST), (key, value) -> value);
  }

  /** A list of texts that will be shown. */
  public static ValueType<List<String>> words() {
    return new ValueType<>(
        "a list of texts",
        List.of(),
        List.of(),
        TextKind.OPTION,
        unused -> JsonSchema.list(JsonSchema.SCALAR, MAX_WORDS),
        (section, key) ->
            Optional.of(section.words(key, section.listed(key, MAX_WORDS, "[Yes, No]"))));
  }

  /**
   * Names with counts, written in one line, as a list or as keys. The parser gets them as {@code
   * a:3,b:2}.
   */
  public static <T> ValueType<T> counts(
      String description, List<String> names, Function<String, T> parser) {
    Map<String, Object> mapping =
        Map.of("propertyNames", JsonSchema.words(names), "type", List.of("string", "object"));
    return new ValueType<>(
        description,
        List.of(),
        List.of(),
        TextKind.NONE,
        unused ->
            JsonSchema.anyOf(
                mapping, Map.of("items", mapping, "type", "array"), Map.of("type", "null")),
        (section, key) ->
            section
                .node(key)
                .flatMap(
                    node ->
                        section.attempt(
                            key,
                            () ->
                                parser.apply(
                                    flattened(
                                        node,
                                        0,
                                        key.name() + " takes " + Key.plain(description) + ".")))));
  }

  /** Keys of its own. If it is missing, it reads as a section with nothing set. */
  public static ValueType<Section> section(List<Key<?>> keys) {
    return new ValueType<>(
        "keys of its own",
        List.of(),
        keys,
        TextKind.NONE,
        UnaryOperator.identity(),
        (section, key) -> Optional.of(section.under(key)));
  }

  /** A list whose entries have these keys, for {@link Section#entries} and the like to read. */
  public static ValueType<Entries> list(int most, String example, List<Key<?>> keys) {
    return list(most, example, keys, UnaryOperator.identity());
  }

  /** The same, where an entry may be something else, whose schema is made from a mapping's. */
  public static ValueType<Entries> list(
      int most, String example, List<Key<?>> keys, UnaryOperator<Map<String, Object>> entry) {
    return new ValueType<>(
        "a list of up to " + most,
        List.of(),
        keys,
        TextKind.NONE,
        mapping -> JsonSchema.list(entry.apply(mapping), most),
        (section, key) -> Optional.of(new Entries(section.listed(key, most, example))));
  }

  private static String range(String least, int most) {
    return String.format(Locale.ROOT, "%s to %,d", least, most);
  }

  private static String flattened(Node node, int depth, String refusal) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    if (depth == 0 && node instanceof SequenceNode list) {
      return list.getValue().stream()
          .map(entry -> flattened(entry, 1, refusal))
          .collect(Collectors.joining(","));
    }
    if (depth <= 1 && node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(
              pair ->
                  flattened(pair.getKeyNode(), 2, refusal)
                      + ":"
                      + flattened(pair.getValueNode(), 2, refusal))
          .collect(Collectors.joining(","));
    }
    throw new IllegalArgumentException(refusal);
  }
}
