package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What an opponent at a given place reports, learnt from the last few reveals. Reveals name nobody,
 * but under drift the nearest recent sighting is usually of the same player. All in millionths.
 */
final class OpponentModel {
  private static final int ROUNDS = 8;

  /** A sighting that is a round older counts as further off by the street's length over this. */
  private static final int ROUNDS_PER_STREET = 50;

  private record Sighting(long location, long report, int age) {}

  private final long length;
  private final long blur;
  private final List<Sighting> sightings = new ArrayList<>();

  OpponentModel(Situation situation) {
    Street street = situation.street();
    length = street.length().millionths();
    blur = street.delta().millionths() / 2;
    List<PastRound> history = situation.history();
    for (int age = 0; age < Math.min(ROUNDS, history.size()); age++) {
      PastRound past = history.get(history.size() - 1 - age);
      if (past.setting().street().equals(street)
          && past.mechanism().equals(situation.mechanism())
          && !past.approximate()
          && past.otherLocations().size() == past.otherReports().size()) {
        for (int other = 0; other < past.otherReports().size(); other++) {
          sightings.add(
              new Sighting(
                  past.otherLocations().get(other).millionths(),
                  past.otherReports().get(other).midpoint().millionths(),
                  age));
        }
      }
    }
  }

  /** A report that somebody at this place might make: the truth, if nobody has been seen yet. */
  Interval drawReport(long place, RandomGenerator random) {
    // A location is only somewhere in its interval, so any of the nearest sightings may be the one.
    long near = place + random.nextLong(-blur, blur + 1);
    long report = place;
    long least = Long.MAX_VALUE;
    for (Sighting seen : sightings) {
      long distance = Math.abs(seen.location - near) + seen.age * length / ROUNDS_PER_STREET;
      if (distance < least) {
        least = distance;
        // A report at an end of the street would have gone further, so it does not follow along.
        report =
            seen.report == 0 || seen.report == length
                ? seen.report
                : seen.report + place - seen.location;
      }
    }
    report = Math.max(0, Math.min(report, length));
    return Interval.ofMillionths(report, report);
  }
}
