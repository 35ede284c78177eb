package io.whereabouts.server.tournament;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How the sides fare against each other under one mechanism. */
final class HeadToHead {
  private final Fixtures fixtures;
  private final Ledger ledger;
  private final int game;

  /** The sides that can play among copies of themselves. */
  final List<Integer> copied;

  HeadToHead(Fixtures fixtures, Ledger ledger, int game) {
    this.fixtures = fixtures;
    this.ledger = ledger;
    this.game = game;
    copied =
        IntStream.range(0, fixtures.sides.size())
            .boxed()
            .filter(side -> !fixtures.programs.contains(side))
            .toList();
  }

  /**
   * How much less a side loses than the other does in the same matches. NaN if they did not meet.
   */
  double gain(int side, int other) {
    return side == other
        ? Double.NaN
        : mean(
            side,
            other,
            fixture -> ledger.get(fixture, other).loss() - ledger.get(fixture, side).loss());
  }

  /** For those that can be copied, each one's mean loss among copies of each. */
  double[][] among() {
    return copied.stream()
        .map(
            side ->
                copied.stream()
                    .mapToDouble(
                        other -> mean(side, other, fixture -> ledger.get(fixture, side).loss()))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double mean(int side, int other, IntToDoubleFunction ofFixture) {
    return fixtures.meeting(side, other).stream()
        .flatMap(
            opponents ->
                IntStream.range(0, fixtures.duels)
                    .map(match -> fixtures.numberOf(new Fixtures.Fixture(game, opponents, match))))
        .mapToDouble(ofFixture)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
