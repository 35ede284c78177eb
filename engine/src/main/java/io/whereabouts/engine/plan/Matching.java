package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import java.util.Locale;

/** How a block's groups are formed from round to round. */
public enum Matching {
  /** The groups stay together. */
  PARTNER,
  /** They are drawn afresh each round. */
  STRANGER,
  /** No two people meet twice. */
  PERFECT_STRANGER;

  /** The choice in a stored block. */
  public static Matching of(Block block) {
    return block.getPerfectStranger() ? PERFECT_STRANGER : block.getRematch() ? STRANGER : PARTNER;
  }

  /** As the instructions and the data spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Matching named(String word) {
    return switch (word) {
      case "fixed" -> PARTNER;
      case "random" -> STRANGER;
      default -> valueOf(BlockRules.constant(word));
    };
  }

  void store(Block.Builder block) {
    block.setRematch(this != PARTNER).setPerfectStranger(this == PERFECT_STRANGER);
  }
}
