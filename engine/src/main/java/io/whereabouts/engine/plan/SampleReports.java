package io.whereabouts.engine.plan;

import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Makes up rounds that a block allows, in numbers that a person can reckon with. */
public final class SampleReports {
  private final BlockRules book;

  /** In millionths. Ends and midpoints are multiples of it. */
  private final long unit;

  /** These two are in units. */
  private final long length;

  private final long widestHalf;

  public SampleReports(BlockRules book) {
    this.book = book;
    unit = Deck.readableStep(book.setting().street()).millionths();
    length = book.block().getLength() / unit;
    widestHalf = book.block().getPointReports() ? 0 : book.block().getDelta() / unit / 2;
  }

  /** The round number that they are multiples of. */
  public Exact unit() {
    return Exact.ofMillionths(unit);
  }

  /** Anywhere on the street. */
  public SampleRound spread(int count, RandomGenerator random) {
    return draw(count, 0, random);
  }

  /** With about every second one overlapping the one before, where the fine print decides. */
  public SampleRound crowded(int count, RandomGenerator random) {
    return draw(count, 0.6, random);
  }

  private SampleRound draw(int count, double crowding, RandomGenerator random) {
    List<Interval> reports = new ArrayList<>();
    long centre = 0;
    long sum = 0;
    for (int index = 0; index < count; index++) {
      long reach = Math.max(1, widestHalf / 2);
      centre =
          index > 0 && random.nextDouble() < crowding
              ? centre + random.nextLong(-reach, reach + 1)
              : random.nextLong(length + 1);
      if (index == count - 1) {
        // So that the mean of the midpoints is a round number too.
        centre -= Math.floorMod(sum + centre, count);
      }
      centre = Math.max(0, Math.min(length, centre));
      sum += centre;
      long half =
          Math.min(
              random.nextLong((widestHalf + 2) / 3, widestHalf + 1),
              Math.min(centre, length - centre));
      reports.add(Interval.ofMillionths((centre - half) * unit, (centre + half) * unit));
    }
    int draws = book.rules().getDraws();
    return new SampleRound(book, draws == 0 ? 0 : 1 + random.nextInt(draws), reports);
  }
}
