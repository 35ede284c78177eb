package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;

/** How a bot plays. One instance plays one seat, and is called by one thread at a time. */
@FunctionalInterface
public interface Strategy {
  /** The report for this round: on the street, and no wider than delta. */
  Interval report(Situation situation);
}
