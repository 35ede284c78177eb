package io.whereabouts.rules.scoring;

import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What one player's other reports would have led to. */
final class Alternatives {
  private final Play play;
  private final Payoff payoff;
  private final Reach reach;
  private final Function<Interval, Exact> outcome;

  Alternatives(Play play, Payoff payoff, Reach reach, Function<Interval, Exact> outcome) {
    this.play = play;
    this.payoff = payoff;
    this.reach = reach;
    this.outcome = outcome;
  }

  Par par(Interval honest, Exact facility) {
    Exact loss = lossAt(facility);
    boolean wasHonest = honest.equals(play.report());
    Exact honestFacility = wasHonest ? facility : outcome.apply(honest);
    Exact par = wasHonest ? loss : lossAt(honestFacility);
    Interval known = play.known();
    boolean highIsWorst =
        Scoring.regret(known.low(), facility, reach)
            .isBelow(Scoring.regret(known.high(), facility, reach));
    return new Par(
        honestFacility,
        par,
        lossAt(bestFacility()).min(loss).min(par),
        highIsWorst ? known.high() : known.low());
  }

  /** The honest report if none is better, and otherwise the roundest point that is best. */
  Interval bestReport(Interval honest, Location end) {
    Exact target = bestFacility();
    long left = 0;
    long right = end.millionths();
    while (left < right) {
      long middle = (left + right) / 2;
      if (outcome.apply(Interval.ofMillionths(middle, middle)).isBelow(target)) {
        left = middle + 1;
      } else {
        right = middle;
      }
    }
    List<Interval> candidates = new ArrayList<>(List.of(honest));
    for (long unit = Street.MAX_LENGTH.millionths(); unit > 0; unit /= 10) {
      long above = Math.min(end.millionths(), (left + unit - 1) / unit * unit);
      long below = Math.max(0, above - unit);
      candidates.add(Interval.ofMillionths(above, above));
      candidates.add(Interval.ofMillionths(below, below));
    }
    // Of equals, min keeps the first.
    return Collections.min(
        candidates, Comparator.comparing(report -> lossAt(outcome.apply(report))));
  }

  private Exact lossAt(Exact facility) {
    return payoff.loss(Scoring.player(play, facility, reach));
  }

  /** For max regret it is the one nearest to where the regrets at the two ends are equal. */
  private Exact bestFacility() {
    if (payoff != Payoff.MAX_REGRET) {
      return reach.nearestTo(play.location());
    }
    Location low = play.known().low();
    Location high = play.known().high();
    Exact balance =
        play.known().midpoint().plus(shortfall(low).minus(shortfall(high)).dividedBy(2));
    return reach.nearestTo(new Location(balance.max(low.exact()).min(high.exact()).millionths()));
  }

  private Exact shortfall(Location place) {
    return place.exact().distanceTo(reach.nearestTo(place));
  }
}
