package io.whereabouts.server.transport;

/** The server cannot have its port. The message says why, and is fit to show. */
public final class CannotListenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotListenException(int port, Throwable cause) {
    super(
        String.valueOf(cause.getMessage()).contains("ermission")
            ? "You are not allowed to listen on port "
                + port
                + ". Choose one above 1023 with --port."
            : "Port "
                + port
                + " is busy: another program, perhaps another server, is listening on it. Stop that"
                + " one, or choose another port with --port.",
        cause);
  }
}
