package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/**
 * Matches the keys of a mapping to the declared ones, and adds a problem for each that is unknown
 * or repeated.
 */
record KeyMatcher(YamlDocument document, int block, List<String> allowed, List<String> topOnly) {
  /** The pairs by their declared names. */
  Map<String, NodeTuple> match(Node node) {
    if (!(node instanceof MappingNode mapping)) {
      fault(
          node,
          "",
          block == 0
              ? "A session file is lines of key: value, such as rounds: 10, and so is each entry of"
                  + " a list."
              : "A block is lines of key: value, such as mechanism: midpoint-mean.");
      return Map.of();
    }
    Map<String, NodeTuple> pairs = new HashMap<>();
    for (NodeTuple pair : CommaCuts.rejoined(mapping)) {
      String word = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
      String name = Spelling.match(word, allowed).orElse(null);
      if (name == null) {
        fault(pair.getKeyNode(), word, whyUnknown(word, pair));
        continue;
      }
      NodeTuple first = pairs.putIfAbsent(name, pair);
      if (first != null) {
        fault(
            pair.getKeyNode(),
            name,
            name
                + " is already set on line "
                + YamlParser.line(first.getKeyNode())
                + ". Keep one of the two.");
      }
    }
    return pairs;
  }

  private String whyUnknown(String word, NodeTuple pair) {
    Optional<String> top = Spelling.match(word, topOnly);
    if (top.isPresent()) {
      return top.get()
          + " is for the whole session. Move it out of the block, to the top of the file.";
    }
    return CommaCuts.isCutOff(pair)
        ? "Between { and }, a comma ends a value, so %s is taken for a key. Put quotes around the text that holds the comma."
            .formatted(Spelling.quote(word))
        : "There is no key %s. %s"
            .formatted(
                Spelling.quote(word),
                document.hints.getOrDefault(word, Spelling.suggest(word, allowed)));
  }

  private void fault(Node node, String key, String message) {
    document.problems.add(new YamlProblem(YamlParser.line(node), key, block, message));
  }
}
