package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/**
 * Reports the grid point that its midpoint would vote for. With no grid, or one that is yet to be
 * drawn, it rounds to a tenth of the street.
 */
final class Rounder implements Strategy {
  @Override
  public Interval report(Situation situation) {
    long middle = situation.known().midpoint().millionths();
    long length = situation.street().length().millionths();
    return Interval.point(
        new Location(
            situation
                .mechanism()
                .filter(mechanism -> mechanism.draws(situation.setting()) == 1)
                .flatMap(mechanism -> mechanism.voting(situation.setting()))
                .filter(voting -> voting.grid().isPresent())
                .map(voting -> voting.vote(Interval.ofMillionths(middle, middle)).millionths())
                .orElse((10 * middle + length / 2) / length * length / 10)));
  }
}
