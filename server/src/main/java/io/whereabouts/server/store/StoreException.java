package io.whereabouts.server.store;

import org.jspecify.annotations.Nullable;

/** The store failed. The message names the cause and is fit to show. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What can be done about a failure. */
  public enum Kind {
    /** It may pass, as a full disk does. */
    TRANSIENT,
    /** One session's log is not as it was written. The others may be fine. */
    DAMAGED,
    /** The folder cannot be used as it is. */
    UNUSABLE
  }

  private final Kind kind;

  /** With a sentence for the operator. */
  public StoreException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** What can be done about it. */
  public Kind kind() {
    return kind;
  }
}
