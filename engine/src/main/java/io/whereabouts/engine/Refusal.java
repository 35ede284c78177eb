package io.whereabouts.engine;

import static java.util.Objects.requireNonNull;

/** A call that is turned down, having changed nothing. The message says what is allowed. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a call was turned down. */
  public enum Reason {
    /** The call could never be right. */
    BAD_INPUT,
    /** The call is not right at this moment. */
    WRONG_TIME,
    /** A different report is already stored, or an ID already has a seat. */
    TAKEN,
    /** There is no such session, seat or round. */
    NOT_FOUND,
    /** The token or key is missing or wrong. */
    BAD_SECRET,
    /** The host has removed the player. */
    REMOVED,
    /** The key is good, but its host may not make this call. */
    NOT_ALLOWED,
    /** A limit has been reached. */
    FULL,
    /** The session's log cannot be used. */
    SET_ASIDE,
    /** The same call may work in a moment. */
    TRY_AGAIN
  }

  private final Reason reason;

  /** With a sentence for the caller. */
  public Refusal(Reason reason, String sentence) {
    super(sentence, null, false, false);
    this.reason = reason;
  }

  /** The refusal of a token, which is the same whatever was wrong with it. */
  public static Refusal badToken() {
    return new Refusal(
        Reason.BAD_SECRET,
        "This token is not known here. Send the one you were given, as \"authorization: Bearer"
            + " TOKEN\", or ask the host for a new one.");
  }

  /** The kind of refusal. */
  public Reason reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
