package io.whereabouts.tournament.file;

import java.util.stream.IntStream;

/** Judges a seed that somebody chose. Its hash is public, so guesses can be tried at leisure. */
public final class Seeds {
  public static final int LEAST_LENGTH = 24;
  private static final int LEAST_VARIETY = 8;

  private Seeds() {}

  /**
   * Whether it is short, or repeats or counts like "abab…" and "1234…". A long phrase passes,
   * however well known it is.
   */
  public static boolean isGuessable(String seed) {
    return seed.length() < LEAST_LENGTH
        || seed.chars().distinct().count() < LEAST_VARIETY
        || IntStream.range(1, seed.length())
                .map(at -> seed.charAt(at) - seed.charAt(at - 1))
                .distinct()
                .count()
            < LEAST_VARIETY;
  }
}
