package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Receipt;
import java.math.BigDecimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "erase",
    description = {
      "Erase one player's name, IDs and survey answers for good, and take them out of play.",
      "Their reports and payment stay under their seat, so that their group's results still verify."
    },
    footer = "  whereabouts session erase KTQFZM p3")
final class SessionEraseCommand extends OneSessionCommand {
  @Parameters(
      index = "1",
      paramLabel = "SEAT",
      converter = SeatConverter.class,
      description = SeatConverter.DESCRIPTION)
  private int seat;

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    String id =
        host.view(code).getSeatsList().stream()
            .filter(own -> own.getSeat() == seat)
            .map(own -> own.getSubject().getOutsideId())
            .findFirst()
            .orElse("");
    Receipt receipt = SeatTable.find(host.erase(code, seat), seat).getSubject().getReceipt();
    out()
        .println(
            TerminalText.safe(code)
                + ": the name, IDs and survey answers of p"
                + seat
                + " are erased. Earlier exports and backups still have them.");
    if (!id.isEmpty() && new BigDecimal(receipt.getTotal()).signum() > 0) {
      err()
          .println(
              TerminalText.safe(
                  "Their payment is %s %s. If it is still to be made, make it now to %s: no later export has that ID."
                      .formatted(receipt.getTotal(), receipt.getCurrency(), id)));
    }
  }
}
