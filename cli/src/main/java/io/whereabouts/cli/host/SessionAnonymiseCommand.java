package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import picocli.CommandLine.Command;

@Command(
    name = "anonymise",
    description = "Erase a finished session's names and outside IDs for good. Pay everyone first.",
    footer = "  whereabouts session anonymise KTQFZM")
final class SessionAnonymiseCommand extends OneSessionCommand {
  @Override
  void run(HostClient host, String code) throws InterruptedException {
    host.anonymise(code);
    out()
        .println(
            TerminalText.safe(code)
                + ": its names and outside IDs are erased. Earlier exports still have them.");
  }
}
