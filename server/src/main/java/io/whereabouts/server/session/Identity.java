package io.whereabouts.server.session;

/**
 * Who a player is. It is stored apart from the log, so that it can be erased. What is not known is
 * empty.
 */
public record Identity(String name, String outsideId, String studyId, String outsideSessionId) {
  /** For a player who is known by a name alone. */
  public static Identity named(String name) {
    return new Identity(name, "", "", "");
  }
}
