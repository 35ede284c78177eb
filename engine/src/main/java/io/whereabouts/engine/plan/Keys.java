package io.whereabouts.engine.plan;

import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * The keys at the top of a file, or those of a block over the ones at the top. A bad value adds a
 * problem and reads as missing, so that one pass finds every fault.
 */
final class Keys {
  private record Written(Node value, int line, int block) {}

  private final Map<String, Written> written;
  private final Source source;
  private final int block;

  /** Where these keys begin, for a fault about one that is missing. */
  private int line;

  private Keys(Map<String, Written> written, Source source, int block) {
    this.written = written;
    this.source = source;
    this.block = block;
  }

  /** The keys at the top of a file. */
  static Keys ofFile(String text, List<String> allowed, List<Problem> problems) {
    Source source = new Source(text, problems);
    Keys none = none(source);
    return source
        .root
        .filter(root -> !(root instanceof ScalarNode scalar && scalar.getValue().isEmpty()))
        .map(root -> none.with(root, 0, allowed, List.of()))
        .orElse(none);
  }

  /** These keys, and one more whose value stands elsewhere in the file. */
  Keys withValue(String key, Node value) {
    Keys keys = new Keys(new HashMap<>(written), source, block);
    keys.written.put(key, new Written(value, Yaml.line(value), block));
    return keys;
  }

  private static Keys none(Source source) {
    return new Keys(Map.of(), source, 0);
  }

  /** These keys, overridden by a mapping's. Block 0 is the top of the file. */
  Keys with(Node node, int number, List<String> allowed, List<String> topOnly) {
    Keys keys = new Keys(new HashMap<>(written), source, number);
    if (node instanceof MappingNode mapping) {
      Map<String, Integer> seen = new HashMap<>();
      Commas.rejoined(mapping).forEach(pair -> keys.take(pair, allowed, topOnly, seen));
    } else {
      keys.add(
          Yaml.line(node),
          "",
          number == 0
              ? "A session file is lines of key: value, such as rounds: 10, and so is each entry of"
                  + " a list."
              : "A block is lines of key: value, such as mechanism: midpoint-mean.");
    }
    return keys;
  }

  private void take(
      NodeTuple pair, List<String> allowed, List<String> topOnly, Map<String, Integer> seen) {
    String word = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
    int line = Yaml.line(pair.getKeyNode());
    String key = Spelling.match(word, allowed).orElse(null);
    if (key == null && Commas.isCutOff(pair) && Spelling.match(word, topOnly).isEmpty()) {
      add(
          line,
          word,
          "Between { and }, a comma ends a value, so %s is taken for a key. Put quotes around the text that holds the comma."
              .formatted(Spelling.quote(word)));
    } else if (key == null) {
      add(
          line,
          word,
          Spelling.match(word, topOnly)
              .map(
                  top ->
                      top
                          + " is for the whole session. Move it out of the block, to the top of the"
                          + " file.")
              .orElseGet(
                  () ->
                      "There is no key "
                          + Spelling.quote(word)
                          + ". "
                          + (List.of("entrants", "matches").contains(word)
                              ? "It belongs in a file for the command tournament."
                              : Spelling.suggest(word, allowed))));
    } else if (seen.putIfAbsent(key, line) != null) {
      add(line, key, key + " is already set on line " + seen.get(key) + ". Keep one of the two.");
    } else {
      written.put(key, new Written(pair.getValueNode(), line, block));
    }
  }

  /** The keys that are written under one of these. */
  Keys under(String key, List<String> allowed) {
    Node node = node(key).orElse(null);
    if (node != null && !(node instanceof MappingNode)) {
      fault(key, key + " takes keys of its own: " + String.join(", ", allowed) + ".");
    }
    return node instanceof MappingNode
        ? none(source).with(node, 0, allowed, List.of())
        : none(source);
  }

  /** The entries of a list, each with its own keys alone. */
  List<Keys> entries(String key, int most, List<String> allowed, String example) {
    return listed(key, most, example).stream().map(node -> entryAlone(node, allowed)).toList();
  }

  /** The entries of a list, each over these keys. */
  List<Keys> overridden(String key, int most, List<String> allowed, String example) {
    List<Keys> entries =
        listed(key, most, example).stream().map(node -> entry(node, allowed)).toList();
    return entries.isEmpty() ? List.of(this) : entries;
  }

  /** One entry of a list, with its own keys alone. */
  Keys entryAlone(Node node, List<String> allowed) {
    return none(source).entry(node, allowed);
  }

  private Keys entry(Node node, List<String> allowed) {
    Keys keys = with(node, 0, allowed, List.of());
    keys.line = Yaml.line(node);
    return keys;
  }

  /** A list of texts that subjects will see. */
  List<String> words(String key) {
    List<Node> entries = listed(key, 100, "[Yes, No]");
    entries.forEach(entry -> warnIfCut(key, entry));
    attempt(key, () -> Commas.checkList(key, entries))
        .flatMap(doubt -> doubt)
        .ifPresent(doubt -> warn(key, doubt));
    // An entry that is no text has its fault, and must not be blamed again for being empty.
    return entries.stream()
        .map(entry -> entry instanceof ScalarNode ? Yaml.text(entry) : "?")
        .toList();
  }

  /** As {@link #get}, for free text, of which YAML may have dropped a part. */
  <T> Optional<T> text(String key, BiFunction<String, String, T> parser) {
    Node node = node(key).orElse(null);
    if (node != null) {
      warnIfCut(key, node);
    }
    return get(key, parser);
  }

  private void warnIfCut(String key, Node text) {
    source
        .dropped(key, text)
        .ifPresent(
            message ->
                (Yaml.text(text).isEmpty() && !List.of("title", "seed").contains(key)
                        ? source.problems
                        : source.warnings)
                    .add(about(key, message).toBuilder().setLine(Yaml.line(text)).build()));
  }

  /**
   * As {@link #get}, for a number that may have places.
   *
   * @param most the largest value that would make sense, which can settle what 1.500 means
   */
  <T> Optional<T> number(String key, Exact most, BiFunction<String, String, T> parser) {
    return get(
        key,
        (name, value) -> {
          source.marks.check(name, value, most).ifPresent(doubt -> warn(name, doubt));
          return parser.apply(name, value);
        });
  }

  /** Seconds as milliseconds; the inner value is empty for none. */
  Optional<OptionalLong> millis(String key, String least) {
    return number(
        key, Exact.of(Limits.SECONDS), (name, value) -> Durations.millis(name, value, least));
  }

  /** Whether the file's numbers prove that it writes a decimal point. */
  boolean writesPoints() {
    return source.marks.arePoints();
  }

  List<Node> listed(String key, int most, String example) {
    Node node = node(key).orElse(null);
    if (node instanceof SequenceNode list
        && !list.getValue().isEmpty()
        && list.getValue().size() <= most) {
      return list.getValue();
    }
    if (node != null) {
      fault(key, key + " takes a list of 1 to " + most + " entries, such as " + example);
    }
    return List.of();
  }

  /** One of the choices. The first is the default. */
  String choice(String name, List<String> choices) {
    return get(name, (key, value) -> Values.choice(key, value, choices)).orElse(choices.get(0));
  }

  /** Whether the file has shown no fault so far. */
  boolean isSound() {
    return source.problems.isEmpty();
  }

  boolean has(String key) {
    return written.containsKey(key);
  }

  /** Whether this block sets the key itself. */
  boolean overrides(String key) {
    Written value = written.get(key);
    return value != null && block > 0 && value.block() == block;
  }

  Optional<Node> node(String key) {
    return Optional.ofNullable(written.get(key)).map(Written::value);
  }

  /** The value as a parser makes it. The parser refuses by {@link IllegalArgumentException}. */
  <T> Optional<T> get(String key, BiFunction<String, String, T> parser) {
    Node node = node(key).orElse(null);
    if (node == null) {
      return Optional.empty();
    }
    if (!(node instanceof ScalarNode scalar)) {
      fault(key, key + " takes one value, not a list or more keys.");
      return Optional.empty();
    }
    return attempt(key, () -> parser.apply(key, scalar.getValue().strip()));
  }

  /** What the maker makes, or nothing if it refuses, which is then this key's fault. */
  <T> Optional<T> attempt(String key, Supplier<T> maker) {
    try {
      return Optional.of(maker.get());
    } catch (IllegalArgumentException e) {
      fault(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  void fault(String key, String message) {
    source.problems.add(about(key, message));
  }

  void warn(String key, String message) {
    source.warnings.add(about(key, message));
  }

  /** What was said of how the whole file was read, followed by these. */
  List<Problem> warningsAnd(List<Problem> others) {
    return Stream.concat(source.warnings.stream(), others.stream()).distinct().toList();
  }

  /** A message placed where the key was written. */
  Problem about(String key, String message) {
    Written value = written.get(key);
    return Problem.newBuilder()
        .setKey(key)
        .setMessage(message)
        .setLine(value == null ? line : value.line())
        .setBlock(value == null ? block : value.block())
        .build();
  }

  private void add(int line, String key, String message) {
    source.problems.add(
        Problem.newBuilder().setLine(line).setKey(key).setBlock(block).setMessage(message).build());
  }
}
