package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;

/**
 * {@link SplitMedian} on a grid whose start is drawn. Nothing more is claimed for the mean over the
 * draws.
 */
final class ShiftedMedian extends SplitMedian {
  private static final int DRAWS = 10;

  @Override
  public String name() {
    return "shifted-median";
  }

  @Override
  public String summary() {
    return "A secret draw shifts the grid to one of ten positions. Each report votes for the grid"
        + " point nearest to its midpoint, but reports that hold the same two grid points,"
        + " and no third, give half a vote to each. The facility goes to the median.";
  }

  @Override
  public int draws(Setting setting) {
    return DRAWS;
  }

  @Override
  Exact anchor(Setting setting) {
    return Exact.ofMillionths(
        setting.street().delta().millionths() * (setting.draw() - 1) / (2 * DRAWS));
  }
}
