package io.whereabouts.rules.mechanism;

/** What each player could have done to one facility, with the others' reports held fixed. */
@FunctionalInterface
public interface Influence {
  /** Stands for a player who made no report, and whose report would have been one more. */
  int SILENT = -1;

  /** The facilities open to the maker of the report at this index, or to a {@link #SILENT} one. */
  Reach of(int report);
}
