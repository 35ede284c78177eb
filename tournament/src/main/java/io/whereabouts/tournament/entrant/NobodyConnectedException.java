package io.whereabouts.tournament.entrant;

/** Play has stopped because nobody is there to play. The tournament can be taken up again. */
public final class NobodyConnectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NobodyConnectedException(String message) {
    super(message);
  }
}
