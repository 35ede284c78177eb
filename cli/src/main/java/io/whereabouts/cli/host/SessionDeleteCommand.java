package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "delete",
    description = "Erase a finished session and its log for good.",
    footer = "  whereabouts session delete KTQFZM --yes")
final class SessionDeleteCommand extends OneSessionCommand {
  @Option(names = "--yes", description = "Confirm that the session's data may be lost.")
  private boolean confirmed;

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    if (!confirmed) {
      throw new BadInputException(
          "Deleting cannot be undone. Export what you need first, then add --yes.");
    }
    host.delete(code);
    out().println(TerminalText.safe(code) + ": deleted");
  }
}
