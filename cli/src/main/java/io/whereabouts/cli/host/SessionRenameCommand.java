package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "rename",
    description = "Give a player another name, and print it.",
    footer = {"  whereabouts session rename KTQFZM 3 Ada", "  whereabouts session rename KTQFZM 3"})
final class SessionRenameCommand extends OneSessionCommand {
  @Parameters(
      index = "1",
      paramLabel = "SEAT",
      converter = SeatConverter.class,
      description = SeatConverter.DESCRIPTION)
  private int seat;

  @Parameters(
      index = "2..*",
      paramLabel = "NAME",
      description = "The new name. Default: a generated one.")
  private List<String> words = new ArrayList<>();

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    String name = SeatTable.find(host.rename(code, seat, String.join(" ", words)), seat).getName();
    out().println(TerminalText.safe("Seat " + seat + " is now " + name + "."));
  }
}
