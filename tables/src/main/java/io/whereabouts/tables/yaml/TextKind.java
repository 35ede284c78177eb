package io.whereabouts.tables.yaml;

/** What a free text is for, which decides what is said when YAML may have cut it short. */
public enum TextKind {
  /** Not free text. */
  NONE,
  /** A few words that are shown, or nothing. */
  TITLE,
  /** A few words that are not shown, or nothing. */
  SEED,
  /** The name of an attached file. If it is cut, the file is not found, which says enough. */
  FILE_NAME,
  /** A path or a command line. */
  PATH,
  /** An entry of a list that is shown. */
  OPTION,
  /** A sentence that is shown. */
  SENTENCE,
  /** A text whose lines matter. */
  MARKDOWN;

  boolean isShown() {
    return this != SEED && this != PATH;
  }

  boolean mayBeEmpty() {
    return this == TITLE || this == SEED;
  }

  boolean isProse() {
    return this == SENTENCE || this == MARKDOWN;
  }
}
