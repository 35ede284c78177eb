package io.whereabouts.client;

import org.jspecify.annotations.Nullable;

/** The client ran out of {@link Patience}. The message names the address and is fit to show. */
public final class UnreachableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean everReached;

  UnreachableException(String message, boolean everReached, @Nullable Throwable cause) {
    super(message, cause);
    this.everReached = everReached;
  }

  /** True if the server went away; false if it never answered, as when the address is wrong. */
  public boolean everReached() {
    return everReached;
  }
}
