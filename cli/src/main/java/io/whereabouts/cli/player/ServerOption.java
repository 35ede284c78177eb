package io.whereabouts.cli.player;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.ServerAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --server} flag, as a mixin. */
public final class ServerOption {
  private static final String DEFAULT = "http://127.0.0.1:8080";

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "The server's address. Default: " + DEFAULT)
  private @Nullable String url;

  public boolean isGiven() {
    return url != null;
  }

  public ServerAddress address() {
    try {
      return ServerAddress.parse(url == null ? DEFAULT : url);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--server: " + e.getMessage(), e);
    }
  }

  /** The flag's address or, without the flag, that of a link. */
  ServerAddress addressFor(Destination destination) {
    return isGiven() ? address() : destination.server().orElseGet(this::address);
  }
}
