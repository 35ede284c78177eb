package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Finds the values that YAML has cut at a comma, as it does between brackets and braces. */
final class CommaCuts {
  private static final String OPENING_QUOTES = "“„‘‚«「´";
  private static final String CLOSING_QUOTES = "”“’‘»」´\"";

  private CommaCuts() {}

  /** The pairs, with 2,50 whole again: no key begins with a digit, so nothing else can be meant. */
  static List<NodeTuple> rejoined(MappingNode mapping) {
    if (mapping.getFlowStyle() != FlowStyle.FLOW) {
      return mapping.getValue();
    }
    List<NodeTuple> pairs = new ArrayList<>();
    for (NodeTuple pair : mapping.getValue()) {
      NodeTuple last = pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
      if (last != null && isCutOff(pair) && splitsNumber(last.getValueNode(), pair.getKeyNode())) {
        Node joined =
            new ScalarNode(
                Tag.STR,
                true,
                YamlParser.text(last.getValueNode()) + "," + YamlParser.text(pair.getKeyNode()),
                ScalarStyle.PLAIN,
                last.getValueNode().getStartMark(),
                pair.getKeyNode().getEndMark());
        pairs.set(pairs.size() - 1, new NodeTuple(last.getKeyNode(), joined));
      } else {
        pairs.add(pair);
      }
    }
    return pairs;
  }

  /** Whether the pair is a key with no colon, as the words after a comma become. */
  static boolean isCutOff(NodeTuple pair) {
    Node value = pair.getValueNode();
    return YamlParser.isPlain(value)
        && YamlParser.text(value).isEmpty()
        && !pair.getKeyNode().getEndMark().map(mark -> mark.getIndex() + 1).equals(start(value));
  }

  /** Refuses a list of texts that was cut in the wrong places. Returns a warning if it may be. */
  static Optional<String> checkList(String key, List<Node> entries) {
    for (Node entry : entries) {
      String text = YamlParser.text(entry);
      if (!(entry instanceof ScalarNode)) {
        throw new IllegalArgumentException(
            "An entry of " + key + " is not one text. Put quotes around one that holds a colon.");
      }
      if (YamlParser.isPlain(entry)
          && !text.isEmpty()
          && OPENING_QUOTES.indexOf(text.charAt(0)) >= 0
          && text.chars().skip(1).noneMatch(c -> CLOSING_QUOTES.indexOf(c) >= 0)) {
        throw new IllegalArgumentException(
            "%s begins with the quotation mark %s, which YAML does not know. Use straight quotes: \"Yes, always\"."
                .formatted(Spelling.quote(text), text.charAt(0)));
      }
    }
    for (int index = 1; index < entries.size(); index++) {
      if (isNumberCut(entries, index)) {
        throw new IllegalArgumentException(
            "The comma in %s would begin a new entry of %s. Put quotes around an entry that holds a comma, and a space after a comma between two entries."
                .formatted(
                    Spelling.quote(
                        YamlParser.text(entries.get(index - 1))
                            + ","
                            + YamlParser.text(entries.get(index))),
                    key));
      }
    }
    return IntStream.range(1, entries.size()).anyMatch(index -> isPhraseCut(entries, index))
        ? Optional.of(
            "Players will see %d %s: %s. Put quotes around one that holds a comma."
                .formatted(
                    entries.size(),
                    key,
                    entries.stream()
                        .map(entry -> Spelling.quote(YamlParser.text(entry)))
                        .collect(Collectors.joining(" / "))))
        : Optional.empty();
  }

  /** [1,2,3] and [100,200] are lists, but [0,5, 1,5], [£1,500,£2,500] and [1,000,2,000] are cut. */
  private static boolean isNumberCut(List<Node> entries, int index) {
    if (!isTight(entries, index)) {
      return false;
    }
    String before = YamlParser.text(entries.get(index - 1));
    String after = YamlParser.text(entries.get(index));
    boolean thousands = after.matches("\\d{3}(\\D.*)?") && before.matches("(.*\\D)?\\d{1,3}");
    boolean spacedElsewhere =
        IntStream.range(1, entries.size())
            .anyMatch(i -> gap(entries.get(i - 1), entries.get(i)) > 1);
    boolean ranges = before.matches("\\d+[-–]\\d+") && after.matches("\\d+([-–]\\d+|\\+)");
    boolean inRun = isTight(entries, index - 1) || isTight(entries, index + 1);
    return (thousands
            && (after.startsWith("0") || before.matches(".*(\\p{Sc} ?\\d+|\\p{L} \\d\\d?)")))
        || (spacedElsewhere && (thousands || !(inRun || ranges)));
  }

  private static boolean isTight(List<Node> entries, int index) {
    return index > 0
        && index < entries.size()
        && splitsNumber(entries.get(index - 1), entries.get(index));
  }

  /**
   * A small letter after a capital on the same line, as in [Yes, always, No], or an open bracket or
   * quote.
   */
  private static boolean isPhraseCut(List<Node> entries, int index) {
    Node before = entries.get(index - 1);
    Node after = entries.get(index);
    return YamlParser.isPlain(before)
        && YamlParser.isPlain(after)
        && YamlParser.line(before) == YamlParser.line(after)
        && ((YamlParser.text(before).matches("\\p{Lu}.*")
                && YamlParser.text(after).matches("\\p{Ll}.*"))
            || YamlParser.text(before).matches(".*(\\([^)]*| [\"“„«][^\"”“»]*)"));
  }

  private static boolean splitsNumber(Node before, Node after) {
    return YamlParser.isPlain(before)
        && YamlParser.isPlain(after)
        && gap(before, after) == 1
        && YamlParser.text(before).matches("(?s).*\\d")
        && YamlParser.text(after).matches("(?s)\\d.*");
  }

  private static int gap(Node before, Node after) {
    return start(after).orElse(0) - before.getEndMark().map(Mark::getIndex).orElse(0);
  }

  private static Optional<Integer> start(Node node) {
    return node.getStartMark().map(Mark::getIndex);
  }
}
