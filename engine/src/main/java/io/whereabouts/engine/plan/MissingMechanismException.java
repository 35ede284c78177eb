package io.whereabouts.engine.plan;

/** A log names a plugin's mechanism, and the plugin was not given. The message is fit to show. */
public final class MissingMechanismException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MissingMechanismException(String name) {
    super("the mechanism " + name + " is not installed. Give its jar with --plugins.");
  }
}
