package io.whereabouts.rules.mechanism;

import org.jspecify.annotations.Nullable;

/** A mechanism that was added has failed, or broken its contract. The message names it. */
public final class MechanismException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MechanismException(String mechanism, String fault, @Nullable Throwable cause) {
    super("The mechanism " + mechanism + " " + fault, cause);
  }
}
