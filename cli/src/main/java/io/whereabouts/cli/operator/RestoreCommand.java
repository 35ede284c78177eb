package io.whereabouts.cli.operator;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.server.store.Backup;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.Store;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = {
      "Copy a backup, or any data folder, into a new data folder or an empty PostgreSQL database.",
      "It overwrites nothing."
    },
    footer = "  whereabouts restore backups/monday --data restored")
final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "BACKUP", description = "The folder to copy from.")
  private Path backup = Path.of("");

  @Mixin private StorageOptions storage = new StorageOptions();

  @Override
  public Integer call() {
    Optional<String> key = StorageOptions.keyIn(backup);
    try (Store from = DataFolder.read(backup)) {
      int sessions =
          storage
              .database()
              .map(
                  url -> {
                    try (PostgresStorage to =
                        PostgresStorage.take(url, () -> key.orElse(""))
                            .orElseThrow(
                                () ->
                                    new BadInputException(
                                        "A server is using " + url + ". Stop it first."))) {
                      return Backup.copy(from, to.store());
                    }
                  })
              .orElseGet(() -> Backup.toFolder(from, key.orElse(null), storage.folder()));
      out()
          .println(
              TerminalText.safe(
                  TerminalText.count(sessions, "session")
                      + " restored to "
                      + storage.name()
                      + "."));
    }
    return 0;
  }
}
