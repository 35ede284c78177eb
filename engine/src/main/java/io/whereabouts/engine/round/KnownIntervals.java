package io.whereabouts.engine.round;

import io.whereabouts.engine.plan.Limits;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One group's known intervals in order of midpoint, which does not tell whose each is. */
public final class KnownIntervals {
  private static final Comparator<Span> ORDER =
      Comparator.<Span>comparingLong(span -> span.getLow() + span.getHigh())
          .thenComparingLong(Span::getLow);

  private final List<Span> sorted;

  KnownIntervals(DealtGroup group) {
    this(group.getHandsList().stream().map(Hand::getKnown).toList());
  }

  /** Of every member, in any order. */
  public KnownIntervals(List<Span> known) {
    sorted = known.stream().sorted(ORDER).toList();
  }

  /** All but a member's own. Too many are thinned evenly, keeping the first and the last. */
  public List<Span> without(Span own) {
    int skipped = Collections.binarySearch(sorted, own, ORDER);
    int others = sorted.size() - 1;
    int shown = Math.min(others, Limits.INTERVALS_SHOWN);
    return IntStream.range(0, shown)
        .map(place -> place * (others - 1) / Math.max(1, shown - 1))
        .mapToObj(index -> sorted.get(index < skipped ? index : index + 1))
        .toList();
  }
}
