package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Interval;
import java.util.List;

/** What each player could have done to one facility, with the others' reports held fixed. */
@FunctionalInterface
public interface Influence {
  /** Stands for a player who made no report, and whose report would have been one more. */
  int SILENT = -1;

  /** The facilities open to the maker of the report at this index, or to a {@link #SILENT} one. */
  Reach of(int report);

  /**
   * Finds it by trying reports, so regret can be understated but never overstated. It is right to a
   * millionth if points reach every facility that can be had, and in the order of the street.
   */
  static Influence searched(Mechanism mechanism, Setting setting, List<Interval> reports) {
    return new SearchedInfluence(mechanism, setting, reports);
  }
}
