package io.whereabouts.tables.yaml;

import java.util.List;
import org.snakeyaml.engine.v2.nodes.Node;

/** The entries of a list, which {@link Section#entries} and the like turn into sections. */
public final class Entries {
  final List<Node> nodes;

  Entries(List<Node> nodes) {
    this.nodes = nodes;
  }
}
