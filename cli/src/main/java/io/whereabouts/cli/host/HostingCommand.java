package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.HostingClient;
import java.io.IOException;
import java.time.Instant;
import picocli.CommandLine.Mixin;

/** A command that makes calls of HostingService. */
abstract class HostingCommand extends Subcommand {
  @Mixin private HostOptions options = new HostOptions();

  abstract void run(HostingClient hosting) throws InterruptedException;

  @Override
  public final Integer call() throws InterruptedException, IOException {
    return options.call(
        host -> {
          run(host.hosting());
          return 0;
        });
  }

  /** A time as the tables show it. */
  static Instant time(long millis) {
    return Instant.ofEpochSecond(millis / 1000);
  }
}
