package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.SessionSummary;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description = "List the server's sessions, newest first.",
    footer = "  whereabouts session list")
final class SessionListCommand extends Subcommand {
  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException, IOException {
    List<SessionSummary> sessions = options.call(HostClient::list);
    if (sessions.isEmpty()) {
      err()
          .println("There are no sessions yet. Make one with \"whereabouts session create FILE\".");
      return 0;
    }
    TextTable table =
        new TextTable("code", "phase", "players", "rounds scored", "created", "title");
    for (SessionSummary session : sessions) {
      table.add(
          session.getCode(),
          SessionStatusCommand.name(session.getPhase()),
          session.getPlayers(),
          session.getRoundsScored(),
          Instant.ofEpochSecond(session.getCreatedAtMillis() / 1000),
          session.getTitle());
    }
    table.print(out());
    sessions.stream()
        .filter(session -> !session.getFault().isEmpty())
        .forEach(
            session ->
                err().println(TerminalText.safe(session.getCode() + ": " + session.getFault())));
    return 0;
  }
}
