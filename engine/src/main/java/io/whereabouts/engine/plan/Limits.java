package io.whereabouts.engine.plan;

/** The bounds on a session, well above real use. */
public final class Limits {
  /** Seats in a session, removed players included. */
  public static final int SEATS = 20_000;

  /** Bots that the server plays in one session. */
  public static final int SEATED_BOTS = 5_000;

  /** Seconds in a phase, or in one extension. */
  public static final int SECONDS = 86_400;

  /** Characters in a session file. */
  public static final int FILE_CHARACTERS = 65_536;

  /** Attempts at the quiz, even where the file sets no limit. */
  public static final int QUIZ_ATTEMPTS = 100;

  /** Bytes in all the files that a session file names. */
  public static final int ATTACHED_BYTES = 256 * 1024;

  static final int ROUNDS = 10_000;
  static final int BLOCKS = 100;

  static final int NESTING = 8;
  static final int ALIASES = 50;
  static final int TEXT_CHARACTERS = 120;

  private Limits() {}
}
