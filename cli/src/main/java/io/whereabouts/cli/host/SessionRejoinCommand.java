package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "rejoin",
    description = "Print a token with which a player can get their seat back.",
    footer = {
      "  token=$(whereabouts session rejoin KTQFZM 3)",
      "  whereabouts play --token=$token"
    })
final class SessionRejoinCommand extends OneSessionCommand {
  @Parameters(
      index = "1",
      paramLabel = "SEAT",
      converter = SeatConverter.class,
      description = SeatConverter.DESCRIPTION)
  private int seat;

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    out().println(TerminalText.safe(host.rejoinToken(code, seat)));
  }
}
