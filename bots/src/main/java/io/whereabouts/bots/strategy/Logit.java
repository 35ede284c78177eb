package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Picks among the truth and points along the street, each the likelier the less it would have lost
 * lately.
 */
final class Logit implements Strategy {
  private static final int PARTS_OF_STREET = 10;

  /** A report that loses this share of the street more than another is e times less likely. */
  private static final double NOISE = 0.005;

  @Override
  public Interval report(Situation situation) {
    long length = situation.street().length().millionths();
    List<Interval> reports =
        Stream.concat(
                Stream.of(situation.known()),
                LongStream.rangeClosed(0, PARTS_OF_STREET)
                    .mapToObj(
                        part -> Interval.point(new Location(length * part / PARTS_OF_STREET))))
            .toList();
    return Forecast.ofRecentRounds(situation, situation.payoff())
        .map(
            forecast ->
                Odds.byLoss(
                    reports.stream()
                        .mapToDouble(
                            report -> forecast.meanLoss(report) / (NOISE * (double) length))
                        .toArray()))
        .map(odds -> reports.get(Odds.draw(odds, situation.newRandom())))
        .orElse(situation.known());
  }
}
