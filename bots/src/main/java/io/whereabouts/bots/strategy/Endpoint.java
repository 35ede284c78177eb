package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;

/** Reports the end of its interval that is further from the middle of the street. */
final class Endpoint implements Strategy {
  @Override
  public Interval report(Situation situation) {
    Interval known = situation.known();
    return Interval.point(
        known.midpoint().isBelow(situation.street().middle()) ? known.low() : known.high());
  }
}
