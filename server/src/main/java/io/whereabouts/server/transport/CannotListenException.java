package io.whereabouts.server.transport;

import com.google.common.base.Throwables;
import java.net.InetSocketAddress;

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

  /** For an address that a flag gave. */
  public CannotListenException(InetSocketAddress address, String flag, Throwable cause) {
    super(
        "Nothing can listen at %s, port %d (%s). Give %s an address of this machine, and a free port or none."
            .formatted(
                address.getHostString(),
                address.getPort(),
                Throwables.getRootCause(cause).getMessage(),
                flag),
        cause);
  }
}
