package io.whereabouts.engine.plan;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The range that the others' reports leave open to a player. Describing a mechanism by it follows
 * Gonczarowski, Heffetz and Thomas, arXiv:2209.13148.
 */
public record Menu(Exact low, Exact high) {
  private static final int CASES = 1_200;
  private static final int LARGEST_GROUP_TRIED = 9;

  /** From where a report of the street's left end would put the facility, to the right end's. */
  public static Menu in(SampleRound round) {
    return new Menu(
        round.withOwn(Interval.point(Location.ZERO)).facility(),
        round.withOwn(Interval.point(round.book().setting().street().end())).facility());
  }

  /**
   * A case in which the mechanism does something else than the menu says, in words. Groups of every
   * size up to this one are tried, since some may not report.
   */
  static Optional<String> counterexample(BlockRules book, int groupSize) {
    SampleReports samples = new SampleReports(book);
    Random random = new Random(0);
    int largest = Math.min(groupSize, LARGEST_GROUP_TRIED);
    for (int tried = 0; tried < CASES; tried++) {
      int count = largest - tried / 2 % largest;
      SampleRound round =
          tried % 2 == 0 ? samples.spread(count, random) : samples.crowded(count, random);
      Menu menu = in(round);
      Exact promised = round.ownVote().max(menu.low).min(menu.high);
      if (!round.facility().equals(promised)) {
        List<String> others = round.reports().stream().skip(1).map(Interval::toString).toList();
        return Optional.of(
            "If %s%s, the range from %s to %s is open. A report of %s would pick %s, but the facility goes to %s."
                .formatted(
                    round.draw() == 0 ? "" : "the draw is " + round.draw() + " and ",
                    others.isEmpty()
                        ? "nobody else reports"
                        : "the others report " + String.join(" and ", others),
                    menu.low,
                    menu.high,
                    round.reports().get(0),
                    promised,
                    round.facility()));
      }
    }
    return Optional.empty();
  }
}
