package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;

/**
 * Learns which of a few simple strategies to follow. It works from the history alone, so a restart
 * changes nothing, and it begins afresh every so many rounds, which bounds the work.
 */
abstract class Learner implements Strategy {
  static final List<Strategy> EXPERTS =
      List.of(Situation::known, new Endpoint(), new Exaggerate(), new Extreme());

  private static final int EPOCH = 128;

  /** Adds one round to each expert's scaled loss, given what each would have reported in it. */
  abstract void learn(PastRound past, List<Interval> advice, double[] losses);

  /** The chance of following each expert. */
  abstract double[] odds(double[] losses);

  @Override
  public final Interval report(Situation situation) {
    List<PastRound> history = situation.history();
    double[] losses = new double[EXPERTS.size()];
    for (PastRound past :
        history.subList(history.size() - history.size() % EPOCH, history.size())) {
      Situation then = Situation.builder(past.setting(), past.own().known()).build();
      learn(past, EXPERTS.stream().map(expert -> expert.report(then)).toList(), losses);
    }
    return EXPERTS.get(Odds.draw(odds(losses), situation.newRandom())).report(situation);
  }

  /** In lengths of the street. */
  static double share(Exact loss, PastRound past) {
    return loss.toDouble() / past.setting().street().length().toDouble();
  }
}
