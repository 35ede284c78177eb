package io.whereabouts.cli.model;

import java.util.Locale;

/** Why a step has no answer. Nothing is ever sent in the answer's place. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  enum Kind {
    /** Every attempt was unfit. */
    UNFIT,
    /** The step's time ran out. */
    LATE,
    /** The endpoint failed, and may do better at the next step. */
    ENDPOINT,
    /** The endpoint turned down the key or the address. */
    REFUSED,
    /** The calls are used up. */
    CAP,
    /** It kept failing a quiz that sets no limit of its own. */
    QUIZ,
    /** A replay came to a prompt that its transcript does not have. */
    UNRECORDED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether no later step can be answered either. */
    boolean isFinal() {
      return this != UNFIT && this != LATE && this != ENDPOINT;
    }
  }

  final Kind kind;
  final String why;

  Fault(Kind kind, String why) {
    super(why, null, false, false);
    this.kind = kind;
    this.why = why;
  }
}
