package io.whereabouts.rules.mechanism;

/** A way to turn votes into a facility. */
public enum Tally {
  /** The median vote; the upper one of an even number. */
  MEDIAN,
  /** The mean of the votes. */
  MEAN,
  /** The median of the least vote, the middle of the street and the greatest vote. */
  PHANTOM_HALF,
  /** The median of the least vote, the {@link Voting#phantom} and the greatest vote. */
  PHANTOM,
  /** The upper median of the half-votes that {@link Voting#votesAmong} gives. */
  SPLIT_MEDIAN
}
