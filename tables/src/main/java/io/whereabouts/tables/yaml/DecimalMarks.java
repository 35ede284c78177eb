package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The decimal marks that a file uses, and so whether its 1.500 is one and a half. */
final class DecimalMarks {
  /** A number, with at most a short unit or currency beside it. */
  private static final Pattern QUANTITY = Pattern.compile("\\D{0,4}?([\\d.,]*\\d)\\D{0,10}");

  /** Their values are free text, and so say nothing of how numbers are written. */
  private final List<String> textKeys;

  private final Set<Decimals.Mark> shown = EnumSet.noneOf(Decimals.Mark.class);

  DecimalMarks(Optional<Node> root, List<String> textKeys) {
    this.textKeys = textKeys;
    root.ifPresent(node -> collect(node, Collections.newSetFromMap(new IdentityHashMap<>())));
  }

  /** An alias can lead back to a node, so each is visited once. */
  private void collect(Node node, Set<Node> visited) {
    if (!visited.add(node)) {
      return;
    }
    if (node instanceof SequenceNode list) {
      list.getValue().forEach(entry -> collect(entry, visited));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple pair : CommaCuts.rejoined(mapping)) {
        if (Spelling.match(YamlParser.text(pair.getKeyNode()), textKeys).isEmpty()) {
          shown.add(Decimals.markShownBy(numberIn(YamlParser.text(pair.getValueNode()))));
          collect(pair.getValueNode(), visited);
        }
      }
    }
  }

  boolean arePoints() {
    return shown.contains(Decimals.Mark.POINT) && !shown.contains(Decimals.Mark.COMMA);
  }

  /**
   * Refuses a value such as 1.500 if it is as likely to mean 1500, and returns a warning if it only
   * might. Nobody types the last 0 of 1.500 as a decimal, but 1.125 is ordinary.
   *
   * @param most the largest value that would make sense
   */
  Optional<String> check(String key, String value, BigDecimal most) {
    String number = numberIn(value);
    if (!number.contains(".")
        || !Decimals.couldBeThousands(number)
        || most.compareTo(Decimals.asThousands(number)) < 0
        || (arePoints() && !number.endsWith("0"))) {
      return Optional.empty();
    }
    if (shown.contains(Decimals.Mark.COMMA) || (number.endsWith("0") && !arePoints())) {
      throw new IllegalArgumentException(key + ": " + Decimals.bothReadings(number));
    }
    return Optional.of(
        "%s is read as %s. If you meant %s, leave out the point."
            .formatted(
                key,
                new BigDecimal(number).stripTrailingZeros().toPlainString(),
                Decimals.asThousands(number)));
  }

  private static String numberIn(String value) {
    Matcher quantity = QUANTITY.matcher(value);
    return value.length() < 80 && quantity.matches() ? quantity.group(1) : "";
  }
}
