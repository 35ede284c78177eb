package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.HostingClient;
import io.whereabouts.proto.v1.HostLimits;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "limit",
    description = "Change a host's limits. They apply to new sessions, and stop no open one.",
    footer = "  whereabouts host limit ada --players 5000")
final class HostLimitCommand extends HostingCommand {
  @Parameters(paramLabel = "NAME", description = "The host's name.")
  private String name = "";

  @Option(names = "--open-sessions", paramLabel = "N", description = "Sessions that are not over.")
  private @Nullable Integer openSessions;

  @Option(
      names = "--stored-sessions",
      paramLabel = "N",
      description = "Sessions that have not been deleted.")
  private @Nullable Integer storedSessions;

  @Option(
      names = "--stored-events",
      paramLabel = "N",
      description = "Events in their logs. A report is one.")
  private @Nullable Long storedEvents;

  @Option(
      names = "--players",
      paramLabel = "N",
      description = "Players in each session, bots included.")
  private @Nullable Integer players;

  @Override
  void run(HostingClient hosting) throws InterruptedException {
    HostLimits limits =
        HostLimits.newBuilder()
            .setOpenSessions((int) given("--open-sessions", openSessions))
            .setStoredSessions((int) given("--stored-sessions", storedSessions))
            .setStoredEvents(given("--stored-events", storedEvents))
            .setPlayers((int) given("--players", players))
            .build();
    HostListCommand.table(List.of(hosting.setLimits(name, limits))).print(out());
  }

  /** The call takes 0 to mean no change. */
  private static long given(String flag, @Nullable Number value) {
    if (value != null && value.longValue() < 1) {
      throw new BadInputException(
          flag
              + " is "
              + value
              + ". Use 1 or more. To stop a host, use \"whereabouts host revoke\".");
    }
    return value == null ? 0 : value.longValue();
  }
}
