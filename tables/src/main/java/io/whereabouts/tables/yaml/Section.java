package io.whereabouts.tables.yaml;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * The keys that are written in one part of a file, over any that it inherits. A bad value adds a
 * problem and reads as missing, so that one pass finds every fault.
 */
public final class Section {
  /** Characters in a file. */
  public static final int MAX_CHARACTERS = 65_536;

  private static final int MAX_PROBLEMS = 20;

  private record Written(Node value, int line, int block) {}

  private final Map<String, Written> written;
  private final YamlDocument document;
  private final int block;

  /** Where these keys begin, for a fault about one that is missing. */
  private int line;

  private Section(Map<String, Written> written, YamlDocument document, int block) {
    this.written = new HashMap<>(written);
    this.document = document;
    this.block = block;
  }

  /**
   * The top of a file.
   *
   * @param hints a sentence for each unknown key that is more than a slip
   */
  public static Section ofFile(String text, List<Key<?>> keys, Map<String, String> hints) {
    Section none = new Section(Map.of(), new YamlDocument(text, keys, hints), 0);
    return none.document
        .root
        .filter(root -> !(root instanceof ScalarNode scalar && scalar.getValue().isEmpty()))
        .map(root -> none.with(root, 0, keys, List.of()))
        .orElse(none);
  }

  /** The value, or the declared default if it is missing or at fault. */
  public <T> T get(Key<T> key) {
    return find(key)
        .or(
            () ->
                alone()
                    .withValue(
                        key, new ScalarNode(Tag.STR, key.fallback(), ScalarStyle.DOUBLE_QUOTED))
                    .find(key))
        .orElseThrow(
            () -> new IllegalStateException(key.name() + " has no default. Read it with find."));
  }

  /** The value, or nothing if it is missing or at fault. */
  public <T> Optional<T> find(Key<T> key) {
    return key.type().reader().apply(this, key);
  }

  /**
   * The same, for a number that may have places.
   *
   * @param most the largest value that would make sense, which can settle what 1.500 means
   */
  public <T> Optional<T> find(Key<T> key, BigDecimal most) {
    return parse(key, most, (name, value) -> value).flatMap(unused -> find(key));
  }

  /**
   * The value as a parser makes it, where that depends on more than the key's type. It refuses by
   * {@link IllegalArgumentException}.
   */
  public <T> Optional<T> parse(Key<?> key, BiFunction<String, String, T> parser) {
    Node node = node(key).orElse(null);
    if (node == null) {
      return Optional.empty();
    }
    warnIfCut(key, node);
    if (!(node instanceof ScalarNode scalar)) {
      fault(key, key.name() + " takes one value, not a list or more keys.");
      return Optional.empty();
    }
    return attempt(key, () -> parser.apply(key.name(), scalar.getValue().strip()));
  }

  /** The same, for a number that may have places. */
  public <T> Optional<T> parse(Key<?> key, BigDecimal most, BiFunction<String, String, T> parser) {
    return parse(
        key,
        (name, value) -> {
          document.marks.check(name, value, most).ifPresent(doubt -> warn(key, doubt));
          return parser.apply(name, value);
        });
  }

  /** The entries of a list, each with its own keys alone. */
  public List<Section> entries(Key<Entries> list) {
    return get(list).nodes.stream().map(node -> alone().entry(node, list)).toList();
  }

  /** The entries of a list, each over these keys, or these alone if there are none. */
  public List<Section> overrides(Key<Entries> list) {
    List<Section> entries = get(list).nodes.stream().map(node -> entry(node, list)).toList();
    return entries.isEmpty() ? List.of(this) : entries;
  }

  /** The same, as blocks that are numbered from 1 and cannot have the keys for the top. */
  public List<Section> blocks(Key<Entries> list, List<Key<?>> topOnly) {
    List<Node> nodes = get(list).nodes;
    return nodes.isEmpty()
        ? List.of(this)
        : IntStream.range(0, nodes.size())
            .mapToObj(index -> with(nodes.get(index), index + 1, list.type().keys(), topOnly))
            .toList();
  }

  /** For each entry of a list, these keys and one more that has the entry as its value. */
  public List<Section> eachAs(Key<Entries> list, Key<?> key) {
    return get(list).nodes.stream().map(node -> withValue(key, node)).toList();
  }

  /** The keys of an entry that {@link #eachAs} made this key's value. */
  public Section entry(Key<?> key, Key<Entries> list) {
    return alone().entry(node(key).orElseThrow(), list);
  }

  /** Whether the key is written here or inherited. */
  public boolean has(Key<?> key) {
    return written.containsKey(key.slot());
  }

  /** Whether the key is written with keys under it. */
  public boolean hasNested(Key<?> key) {
    return node(key).filter(MappingNode.class::isInstance).isPresent();
  }

  /** Whether the key is written with a list as its value. */
  public boolean hasList(Key<?> key) {
    return node(key).filter(SequenceNode.class::isInstance).isPresent();
  }

  /** Whether this is a block that sets the key itself. */
  public boolean setsInBlock(Key<?> key) {
    Written value = written.get(key.slot());
    return value != null && block > 0 && value.block() == block;
  }

  /** Whether the file's numbers prove that it writes a decimal point. */
  public boolean writesPoints() {
    return document.marks.arePoints();
  }

  /** What the maker makes, or nothing if it refuses, which is then this key's fault. */
  public <T> Optional<T> attempt(Key<?> key, Supplier<T> maker) {
    try {
      return Optional.of(maker.get());
    } catch (IllegalArgumentException e) {
      fault(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Adds a problem to the file. */
  public void fault(Key<?> key, String message) {
    document.problems.add(about(key, message));
  }

  /** Adds a warning to the file. */
  public void warn(Key<?> key, String message) {
    document.warnings.add(about(key, message));
  }

  /** Whether the file has shown no fault so far. */
  public boolean isSound() {
    return document.problems.isEmpty();
  }

  /** The file's first faults, in order of line. */
  public List<YamlProblem> problems() {
    return document.problems.stream()
        .distinct()
        .sorted(Comparator.comparingInt(YamlProblem::line))
        .limit(MAX_PROBLEMS)
        .toList();
  }

  /** The file's warnings, in the order in which they were found. */
  public List<YamlProblem> warnings() {
    return document.warnings.stream().distinct().toList();
  }

  Optional<Node> node(Key<?> key) {
    return Optional.ofNullable(written.get(key.slot())).map(Written::value);
  }

  Section under(Key<?> key) {
    if (has(key) && !hasNested(key)) {
      fault(
          key,
          key.name()
              + " takes keys of its own: "
              + String.join(", ", Key.names(key.type().keys()))
              + ".");
    }
    return hasNested(key)
        ? alone().with(node(key).orElseThrow(), 0, key.type().keys(), List.of())
        : alone();
  }

  List<Node> listed(Key<?> key, int most, String example) {
    Node node = node(key).orElse(null);
    if (node instanceof SequenceNode list
        && !list.getValue().isEmpty()
        && list.getValue().size() <= most) {
      return list.getValue();
    }
    if (node != null) {
      fault(key, key.name() + " takes a list of 1 to " + most + " entries, such as " + example);
    }
    return List.of();
  }

  List<String> words(Key<?> key, List<Node> entries) {
    entries.forEach(entry -> warnIfCut(key, entry));
    attempt(key, () -> CommaCuts.checkList(key.name(), entries))
        .flatMap(doubt -> doubt)
        .ifPresent(doubt -> warn(key, doubt));
    // An entry that is no text has its fault, and must not be blamed again for being empty.
    return entries.stream()
        .map(entry -> entry instanceof ScalarNode ? YamlParser.text(entry) : "?")
        .toList();
  }

  private Section alone() {
    return new Section(Map.of(), document, 0);
  }

  private Section withValue(Key<?> key, Node value) {
    Section section = new Section(written, document, block);
    section.written.put(key.slot(), new Written(value, YamlParser.line(value), block));
    return section;
  }

  private Section entry(Node node, Key<?> list) {
    Section section = with(node, 0, list.type().keys(), List.of());
    section.line = YamlParser.line(node);
    return section;
  }

  /** These keys, overridden by a mapping's. Block 0 is the top of the file. */
  private Section with(Node node, int number, List<Key<?>> allowed, List<Key<?>> topOnly) {
    Section section = new Section(written, document, number);
    Map<String, String> slots = new HashMap<>();
    allowed.stream().filter(Key::overrides).forEach(key -> slots.put(key.name(), key.slot()));
    List<String> notHere =
        Key.names(topOnly).stream().filter(name -> !slots.containsKey(name)).toList();
    new KeyMatcher(document, number, Key.names(allowed), notHere)
        .match(node)
        .forEach(
            (name, pair) ->
                section.written.put(
                    slots.getOrDefault(name, name),
                    new Written(pair.getValueNode(), YamlParser.line(pair.getKeyNode()), number)));
    return section;
  }

  private void warnIfCut(Key<?> key, Node text) {
    TextKind kind = key.type().text();
    if (kind != TextKind.NONE && kind != TextKind.FILE_NAME) {
      document
          .dropped(key.name(), kind, text)
          .ifPresent(
              message ->
                  (YamlParser.text(text).isEmpty() && !kind.mayBeEmpty()
                          ? document.problems
                          : document.warnings)
                      .add(
                          new YamlProblem(
                              YamlParser.line(text),
                              key.name(),
                              about(key, message).block(),
                              message)));
    }
  }

  private YamlProblem about(Key<?> key, String message) {
    Written value = written.get(key.slot());
    return new YamlProblem(
        value == null ? line : value.line(),
        key.name(),
        value == null ? block : value.block(),
        message);
  }
}
