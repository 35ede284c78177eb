package io.whereabouts.tournament.standings;

import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchSchedule;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The results of each pair of entrants against each other, under one mechanism. */
public final class HeadToHead {
  private final MatchSchedule fixtures;
  private final MatchLog matchLog;
  private final int game;

  public HeadToHead(MatchSchedule fixtures, MatchLog matchLog, int game) {
    this.fixtures = fixtures;
    this.matchLog = matchLog;
    this.game = game;
  }

  /**
   * How much less a side loses than the other does in the same matches. NaN if they did not meet.
   */
  public double gain(int side, int other) {
    return side == other
        ? Double.NaN
        : mean(
            side,
            other,
            fixture -> matchLog.get(fixture, other).loss() - matchLog.get(fixture, side).loss());
  }

  /** Each side's mean loss among copies of each. There must be no programs. */
  public double[][] among() {
    int sides = fixtures.sides.size();
    return IntStream.range(0, sides)
        .mapToObj(
            side ->
                IntStream.range(0, sides)
                    .mapToDouble(
                        other -> mean(side, other, fixture -> matchLog.get(fixture, side).loss()))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double mean(int side, int other, IntToDoubleFunction ofFixture) {
    return fixtures.meeting(side, other).stream()
        .flatMap(
            opponents ->
                IntStream.range(0, fixtures.duels)
                    .map(
                        match ->
                            fixtures.numberOf(new MatchSchedule.Fixture(game, opponents, match))))
        .mapToDouble(ofFixture)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
