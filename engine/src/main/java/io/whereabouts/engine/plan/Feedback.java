package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import java.util.Locale;

/** What a player is shown of their group after a round. */
public enum Feedback {
  /** Everybody's reports and locations. */
  EVERYTHING,
  /** The others' reports alone. */
  REPORTS,
  /** Nothing of the others. */
  OWN;

  /** The choice in a stored block. */
  public static Feedback of(Block block) {
    return block.getFeedback().isEmpty() ? EVERYTHING : named(block.getFeedback());
  }

  static Feedback named(String word) {
    return valueOf(BlockRules.constant(word));
  }

  void store(Block.Builder block) {
    block.setFeedback(this == EVERYTHING ? "" : name().toLowerCase(Locale.ROOT));
  }
}
