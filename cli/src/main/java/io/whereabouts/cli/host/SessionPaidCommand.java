package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import picocli.CommandLine.Command;

@Command(
    name = "paid",
    description =
        "Confirm that a finished experiment's subjects are paid, so that retention may erase their"
            + " IDs.",
    footer = "  whereabouts session paid KTQFZM")
final class SessionPaidCommand extends OneSessionCommand {
  @Override
  void run(HostClient host, String code) throws InterruptedException {
    host.hosting().confirmPaid(code);
    out()
        .println(
            TerminalText.safe(code)
                + ": paid. \"whereabouts host retention\" shows when its IDs will be erased.");
  }
}
