package io.whereabouts.cli.host;

import io.whereabouts.cli.operator.HostKeys;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.cli.player.ServerOption;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.Patience;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Mixin;

/** The flags that find a server and its host key, as a mixin. */
public final class HostOptions {
  /** Somebody is waiting at a prompt for a host's call, so it gives up sooner than a player's. */
  private static final Patience PATIENCE =
      new Patience(
          Patience.DEFAULT.firstContact(), Duration.ofSeconds(30), Patience.DEFAULT.silence());

  /** Something done as the host. */
  interface Work<T> {
    T with(HostClient host) throws InterruptedException, IOException;
  }

  @Mixin ServerOption server = new ServerOption();

  @Mixin StorageOptions storage = new StorageOptions();

  /** Connects, does the work and disconnects. */
  <T> T call(Work<T> work) throws InterruptedException, IOException {
    ServerAddress address = server.address();
    String key = HostKeys.find(storage, address);
    try (WhereaboutsClient client = WhereaboutsClient.connect(address, PATIENCE)) {
      return work.with(client.host(key));
    }
  }
}
