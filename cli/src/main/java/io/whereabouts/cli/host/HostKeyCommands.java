package io.whereabouts.cli.host;

import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.HostingClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.HostSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that give a host a key, or take it away. A key is alone on standard output. */
final class HostKeyCommands {
  private static final String HANDOVER =
      " It is shown only now. They paste it into the console at /host, or set "
          + StorageOptions.KEY_VARIABLE
          + ".";

  private HostKeyCommands() {}

  @Command(
      name = "add",
      description = "Add a host, and print their key.",
      footer = "  whereabouts host add ada > ada.key")
  static final class Add extends HostingCommand {
    @Parameters(paramLabel = "NAME", description = "What colleagues and the record will call them.")
    private String name = "";

    @Override
    void run(HostingClient hosting) throws InterruptedException {
      out().println(hosting.add(name));
      err().println("Give this key to " + TerminalText.safe(name) + "." + HANDOVER);
    }
  }

  @Command(
      name = "rotate",
      description = "Replace a host's key, even a revoked one, and print the new one.",
      footer = "  whereabouts host rotate ada")
  static final class Rotate extends HostingCommand {
    @Parameters(paramLabel = "NAME", description = "The host's name.")
    private String name = "";

    @Override
    void run(HostingClient hosting) throws InterruptedException {
      out().println(hosting.rotate(name));
      err()
          .println(
              "The old key no longer works. Give this one to "
                  + TerminalText.safe(name)
                  + "."
                  + HANDOVER);
    }
  }

  @Command(
      name = "revoke",
      description = "Take a host's key away. Their sessions are kept, and go on.",
      footer = "  whereabouts host revoke ada")
  static final class Revoke extends HostingCommand {
    @Parameters(paramLabel = "NAME", description = "The host's name.")
    private String name = "";

    @Override
    void run(HostingClient hosting) throws InterruptedException {
      HostSummary host = hosting.revoke(name);
      out().println(TerminalText.safe(host.getName()) + ": revoked");
      int open = host.getUsage().getOpenSessions();
      if (open > 0) {
        err()
            .println(
                "They have "
                    + TerminalText.count(open, "open session")
                    + ", which you can end, or hand to a colleague with \"whereabouts session"
                    + " share\".");
      }
    }
  }
}
