package io.whereabouts.cli.model;

import io.whereabouts.engine.seat.Seat;

/**
 * Which model plays and how it is asked, all of which a replay must keep.
 *
 * @param attempts how often it is asked before unfit answers are a fault
 * @param memory how many of the latest results a prompt shows
 */
record Manner(String model, int attempts, int memory) {
  private static final int LONGEST_STRATEGY = 32;

  /** What the host and the export call the seat's strategy. */
  String strategy() {
    String strategy =
        Seat.MODEL_PREFIX + model.replaceAll("^.*[/\\\\](?=.)", "").replaceAll("[^\\w.:@+-]", "-");
    return strategy.substring(0, Math.min(strategy.length(), LONGEST_STRATEGY));
  }
}
