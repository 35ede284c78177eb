package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;

/**
 * Supposes that the others will report as in one of the last few rounds, and searches for the
 * report with the least mean loss. It stays honest unless a lie is clearly better.
 *
 * <p>Only points are tried as lies, since points reach every facility that a built-in mechanism
 * offers a player. The search is a fixed 27 reports, so the best one can be narrowly missed.
 */
final class BestResponse implements Strategy {
  private static final int PARTS_OF_KNOWN = 4;
  private static final int PARTS_OF_STREET = 8;
  private static final int HALVINGS = 6;

  /** In millionths. A smaller gain could be only the rounding in {@link Forecast}. */
  private static final double LEAST_GAIN = 2;

  @Override
  public Interval report(Situation situation) {
    return Forecast.of(situation)
        .map(forecast -> new Search(forecast, situation.known()).over(situation.street()))
        .orElse(situation.known());
  }

  private static final class Search {
    private final Forecast forecast;
    private Interval best;
    private double leastLoss;

    Search(Forecast forecast, Interval known) {
      this.forecast = forecast;
      best = known;
      leastLoss = forecast.loss(known);
    }

    Interval over(Street street) {
      long end = street.end().millionths();
      sweep(best.low().millionths(), best.high().millionths(), PARTS_OF_KNOWN);
      sweep(0, end, PARTS_OF_STREET);
      for (int halving = 1; halving <= HALVINGS; halving++) {
        long centre = best.midpoint().millionths();
        long stride = (end / PARTS_OF_STREET) >> halving;
        consider(Math.max(0, centre - stride));
        consider(Math.min(end, centre + stride));
      }
      return best;
    }

    private void sweep(long from, long to, int parts) {
      for (int part = 0; part <= parts; part++) {
        consider(from + (to - from) * part / parts);
      }
    }

    private void consider(long place) {
      Interval report = Interval.ofMillionths(place, place);
      double loss = forecast.loss(report);
      if (loss < leastLoss - LEAST_GAIN) {
        best = report;
        leastLoss = loss;
      }
    }
  }
}
