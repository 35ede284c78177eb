package io.whereabouts.engine.plan;

import io.whereabouts.tables.yaml.Section;

/** The bounds on a session, well above real use. */
public final class Limits {
  /** Seats in a session, removed players included. */
  public static final int SEATS = 20_000;

  /** Bots that the server plays in one session. */
  public static final int SEATED_BOTS = 5_000;

  /** Seconds in a phase, or in one extension. */
  public static final int SECONDS = 86_400;

  /** Characters in a session file. */
  public static final int FILE_CHARACTERS = Section.MAX_CHARACTERS;

  /** Attempts at the quiz, even where the file sets no limit. */
  public static final int QUIZ_ATTEMPTS = 100;

  /** Bytes in all the files that a session file names. */
  public static final int ATTACHED_BYTES = 256 * 1024;

  /** Others' known intervals in one view, so that a group of n is not sent n² of them. */
  public static final int INTERVALS_SHOWN = 49;

  /** The most rounds that anybody plays in a session. */
  public static final int ROUNDS = 10_000;

  /** Blocks in a list. */
  public static final int BLOCKS = 100;

  private Limits() {}
}
