package io.whereabouts.bots.strategy;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Where each opponent is and how it reports, learnt from the last few reveals. Reveals name nobody,
 * but under drift the players keep their order along the street from one round to the next, or
 * nearly. Places are in millionths.
 */
final class OpponentModel {
  private static final int ROUNDS = 8;

  /** A sighting that is a round older counts as further off by the street's length over this. */
  private static final int ROUNDS_PER_STREET = 50;

  /** Under drift, one draw in so many allows that an opponent has changed its ways or its place. */
  private static final int DRAWS_PER_DOUBT = 4;

  /**
   * @param centre of its known interval, as well as can be told
   * @param report its report's midpoint
   */
  private record Sighting(long centre, long report, int age) {}

  private final Situation situation;
  private final long length;
  private final List<Sighting> sightings = new ArrayList<>();

  /** Under drift, the last round's, from left to right. Otherwise empty. */
  private final List<Sighting> latest;

  OpponentModel(Situation situation) {
    this.situation = situation;
    Street street = situation.street();
    length = street.length().millionths();
    List<PastRound> history = situation.history();
    for (int age = 0; age < Math.min(ROUNDS, history.size()); age++) {
      PastRound past = history.get(history.size() - 1 - age);
      if (past.setting().street().equals(street)
          && past.mechanism().equals(situation.mechanism())
          && past.otherLocations().size() == past.otherReports().size()) {
        see(past, age);
      }
    }
    latest =
        sightings.stream()
            .filter(seen -> seen.age == 0 && situation.drift().isPresent())
            .sorted(Comparator.comparingLong(Sighting::centre).thenComparingLong(Sighting::report))
            .toList();
  }

  /** One set of reports that the others might make now. */
  List<Interval> drawReports(RandomGenerator random) {
    List<Long> places = drawPlaces(random);
    return IntStream.range(0, places.size())
        .mapToLong(
            other ->
                reportAt(
                    places.get(other),
                    places.size() == latest.size() && random.nextInt(DRAWS_PER_DOUBT) > 0
                        ? latest.get(other)
                        : nearest(places.get(other), random)))
        .mapToObj(report -> Interval.ofMillionths(report, report))
        .toList();
  }

  private void see(PastRound past, int age) {
    List<Interval> reports = Forecast.thinned(past.otherReports());
    List<Long> locations =
        Forecast.thinned(past.otherLocations()).stream().map(at -> at.millionths()).toList();
    for (int other = 0; other < reports.size(); other++) {
      Interval report = reports.get(other);
      long location = locations.get(other);
      long claimed = report.midpoint().millionths();
      // A report that holds the location is taken for the truth, which tells more than the
      // location.
      boolean honest =
          report.low().millionths() <= location && location <= report.high().millionths();
      sightings.add(new Sighting(honest ? claimed : location, claimed, age));
    }
  }

  /** As they are shown, or else as drift leaves them, or else anywhere. */
  private List<Long> drawPlaces(RandomGenerator random) {
    if (!situation.othersKnown().isEmpty()) {
      return situation.othersKnown().stream().map(known -> known.midpoint().millionths()).toList();
    }
    if (!latest.isEmpty()) {
      long drift = situation.drift().orElseThrow().millionths();
      return latest.stream().map(seen -> seen.centre + random.nextLong(-drift, drift + 1)).toList();
    }
    return random
        .longs(Math.min(Forecast.MOST_OTHERS, situation.groupSize() - 1), 0, length + 1)
        .boxed()
        .toList();
  }

  /** Of somebody honest, if nobody has been seen yet. */
  private Sighting nearest(long place, RandomGenerator random) {
    // A location is only somewhere in its interval, so any of the nearest sightings may be the one.
    long blur = situation.street().delta().millionths() / 2;
    long near = place + random.nextLong(-blur, blur + 1);
    return sightings.stream()
        .min(
            Comparator.comparingLong(
                seen -> Math.abs(seen.centre - near) + seen.age * length / ROUNDS_PER_STREET))
        .orElse(new Sighting(place, place, 0));
  }

  private long reportAt(long place, Sighting like) {
    // A report at an end of the street would have gone further, so it does not follow along.
    return like.report == 0 || like.report == length
        ? like.report
        : Math.max(0, Math.min(like.report + place - like.centre, length));
  }
}
