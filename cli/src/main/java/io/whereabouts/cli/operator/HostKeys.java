package io.whereabouts.cli.operator;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.tables.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the host key that a command should send to a server. */
public final class HostKeys {
  private HostKeys() {}

  /** From the environment, the database or a data folder, in that order. */
  public static String find(StorageOptions storage, ServerAddress address) {
    return findKey(
        RunningServer.givenKey()
            .or(() -> storage.database().flatMap(url -> storage.keptKey()))
            .orElse(null),
        storage.data,
        StorageOptions.DEFAULT_DATA,
        address);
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
