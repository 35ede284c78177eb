package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.SessionSummary;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description = "List the sessions that your key reaches, newest first.",
    footer = "  whereabouts session list")
final class SessionListCommand extends Subcommand {
  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException, IOException {
    return options.call(this::list);
  }

  private int list(HostClient host) throws InterruptedException {
    List<SessionSummary> sessions = host.list();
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
          phase(session, host),
          session.getPlayers(),
          session.getRoundsScored(),
          Instant.ofEpochSecond(session.getCreatedAtMillis() / 1000),
          session.getHost().isEmpty()
              ? session.getTitle()
              : (session.getTitle() + " (host: " + session.getHost() + ")").strip());
    }
    table.print(out());
    sessions.stream()
        .filter(session -> !session.getFault().isEmpty())
        .forEach(
            session ->
                err().println(TerminalText.safe(session.getCode() + ": " + session.getFault())));
    return 0;
  }

  /** A summary does not tell homework from a class, so a session that may be either is asked. */
  private static String phase(SessionSummary session, HostClient host) throws InterruptedException {
    Phase phase = session.getPhase();
    return phase == Phase.PHASE_LOBBY || phase == Phase.PHASE_REPORT
        ? SessionStatusCommand.name(host.view(session.getCode()).getProgress())
        : SessionStatusCommand.name(phase);
  }
}
