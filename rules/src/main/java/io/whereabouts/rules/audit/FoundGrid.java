package io.whereabouts.rules.audit;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A guess at a mechanism's grid, from the first jump that the facility makes as a lone report moves
 * right.
 */
record FoundGrid(Exact first, Exact spacing) {
  /** Nothing if the facility never moves, or moves with no jump. */
  static Optional<FoundGrid> of(Mechanism mechanism, Setting setting) {
    LongFunction<Exact> facility =
        place -> mechanism.place(setting, List.of(Interval.ofMillionths(place, place)));
    Exact first = facility.apply(0);
    long same = 0;
    long moved = setting.street().end().millionths();
    while (moved - same > 1) {
      long middle = (same + moved) / 2;
      if (facility.apply(middle).equals(first)) {
        same = middle;
      } else {
        moved = middle;
      }
    }
    Exact jump = facility.apply(moved).distanceTo(first);
    return Exact.ofMillionths(1).isBelow(jump)
        ? Optional.of(new FoundGrid(first, jump))
        : Optional.empty();
  }

  /** A power of ten that is about a thousandth of the spacing. */
  Exact hair() {
    long hair = 1;
    while (hair * 5_000 <= spacing.millionths()) {
      hair *= 10;
    }
    return Exact.ofMillionths(hair);
  }
}
