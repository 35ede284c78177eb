package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import java.util.random.RandomGenerator;

/** Seeks the least mean loss against what an {@link OpponentModel} expects of the others. */
final class Tracker implements Strategy {
  @Override
  public Interval report(Situation situation) {
    RandomGenerator random = situation.newRandom();
    OpponentModel model = new OpponentModel(situation);
    return Search.best(
        situation,
        Forecast.ofGroupDraws(situation, situation.payoff(), () -> model.drawReports(random)),
        Forecast::meanLoss);
  }
}
