package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.cli.player.ServerOption;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.Patience;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.tables.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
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
    String key =
        findKey(
            RunningServer.givenKey()
                .or(() -> storage.database().flatMap(url -> storage.keptKey()))
                .orElse(null),
            storage.data,
            StorageOptions.DEFAULT_DATA,
            address);
    try (WhereaboutsClient client = WhereaboutsClient.connect(address, PATIENCE)) {
      return work.with(client.host(key));
    }
  }

  /** The default folder's key is never sent to another machine unasked. */
  public static String findKey(
      @Nullable String variable, @Nullable Path data, Path defaultData, ServerAddress address) {
    if (variable != null && !variable.isBlank()) {
      return variable.strip();
    }
    String advice =
        " Set " + StorageOptions.KEY_VARIABLE + ", or give the server's data folder with --data.";
    if (data == null && !address.isLoopback()) {
      throw new BadInputException("The host key of " + address + " is needed." + advice);
    }
    Path file = (data == null ? defaultData : data).resolve(DataFolder.HOST_KEY_FILE);
    if (Files.notExists(file)) {
      throw new BadInputException(
          "There is no host key at " + file + ", where \"whereabouts serve\" keeps one." + advice);
    }
    return Text.read(file).strip();
  }
}
