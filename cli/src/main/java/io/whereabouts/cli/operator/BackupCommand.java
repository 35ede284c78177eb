package io.whereabouts.cli.operator;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.server.store.Backup;
import io.whereabouts.server.store.Store;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backup",
    description = {
      "Copy every session, as it is at one moment, into a new data folder. The server may be"
          + " running.",
      "To go back to it, serve that folder, or use \"restore\"."
    },
    footer = "  whereabouts backup --out backups/monday")
final class BackupCommand extends Subcommand {
  @Mixin private StorageOptions storage = new StorageOptions();

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The new folder.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    try (Store store = storage.read()) {
      int sessions =
          Backup.toFolder(store, storage.keptKey().filter(key -> !key.isEmpty()).orElse(null), out);
      out()
          .println(
              TerminalText.safe(
                  TerminalText.count(sessions, "session")
                      + " backed up to "
                      + out
                      + ". It holds secrets and names, as the original does."));
    }
    return 0;
  }
}
