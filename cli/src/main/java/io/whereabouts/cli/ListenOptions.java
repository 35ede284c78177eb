package io.whereabouts.cli;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --port} and {@code --lan} flags, as a mixin. */
final class ListenOptions {
  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port; 0 for any free one. Default: " + Serving.DEFAULT_PORT)
  private @Nullable Integer port;

  @Option(
      names = "--lan",
      description = "Let other machines connect. Without it, only this one can.")
  boolean lan;

  boolean isGiven() {
    return port != null || lan;
  }

  InetSocketAddress address() {
    return Serving.address(port == null ? Serving.DEFAULT_PORT : port, lan);
  }

  /**
   * The same, but where only this machine's own processes need to find it, any free port will do.
   */
  InetSocketAddress address(boolean forOthers) {
    return forOthers || isGiven() ? address() : Serving.address(0, false);
  }
}
