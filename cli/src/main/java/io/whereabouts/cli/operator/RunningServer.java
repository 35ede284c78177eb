package io.whereabouts.cli.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.transport.Endpoint;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.util.Optional;

/** A server that runs for as long as this process, and shuts down cleanly on a signal. */
public final class RunningServer {
  static final int DEFAULT_PORT = 8080;

  private RunningServer() {}

  /**
   * Starts the server.
   *
   * @param afterStop runs once it has let go of its storage
   */
  public static GameServer start(
      Storage storage, Endpoint endpoint, Mechanisms mechanisms, Runnable afterStop) {
    GameServer server = GameServer.start(storage, endpoint, givenKey().orElse(null), mechanisms);
    onStop(
        () -> {
          server.close();
          afterStop.run();
        });
    return server;
  }

  public static InetSocketAddress address(int port, boolean lan) {
    if (port < 0 || port > 65_535) {
      throw new BadInputException(
          "--port is " + port + ". Use a port from 1 to 65535, or 0 for any free one.");
    }
    return lan
        ? new InetSocketAddress(port)
        : new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  /** Runs when the process ends, or is told to. */
  public static void onStop(Runnable action) {
    Runtime.getRuntime().addShutdownHook(new Thread(action, "whereabouts-stop"));
  }

  /** The host key that the environment gives. */
  public static Optional<String> givenKey() {
    Optional<String> key =
        Optional.ofNullable(System.getenv(StorageOptions.KEY_VARIABLE))
            .map(String::strip)
            .filter(given -> !given.isEmpty());
    if (key.isPresent() && !key.get().matches("[ -~]+")) {
      throw new BadInputException(
          StorageOptions.KEY_VARIABLE
              + " travels in a header, so it must be plain ASCII. Choose another.");
    }
    return key;
  }

  /** The key is in the fragment, which a browser sends to no server. */
  public static String consoleLink(GameServer server) {
    return server.url() + "/host#key=" + URLEncoder.encode(server.hostKey(), UTF_8);
  }

  /** Returns only if interrupted. */
  public static void untilStopped() throws InterruptedException {
    Thread.currentThread().join();
  }
}
