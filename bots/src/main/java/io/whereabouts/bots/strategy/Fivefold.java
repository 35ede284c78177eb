package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;

/** Under the mean it claims to be five times as far from the middle, and otherwise it is honest. */
final class Fivefold implements Strategy {
  @Override
  public Interval report(Situation situation) {
    if (situation.mechanism().filter(rule -> rule.name().equals("midpoint-mean")).isEmpty()) {
      return situation.known();
    }
    long length = situation.street().length().millionths();
    long wanted = length / 2 + 5 * (situation.known().midpoint().millionths() - length / 2);
    long place = Math.max(0, Math.min(wanted, length));
    return Interval.ofMillionths(place, place);
  }
}
