package io.whereabouts.cli.host;

import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostingClient;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostSummary;
import io.whereabouts.proto.v1.HostUsage;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "List the hosts, with what each uses of their limits.",
    footer = "  whereabouts host list")
final class HostListCommand extends HostingCommand {
  @Override
  void run(HostingClient hosting) throws InterruptedException {
    List<HostSummary> hosts = hosting.list();
    if (hosts.isEmpty()) {
      err().println("You are the only host. Add one with \"whereabouts host add NAME\".");
    } else {
      table(hosts).print(out());
    }
  }

  static TextTable table(List<HostSummary> hosts) {
    TextTable table =
        new TextTable(
            "name", "key", "since", "open sessions", "stored sessions", "stored events", "players");
    for (HostSummary host : hosts) {
      HostUsage usage = host.getUsage();
      HostLimits limits = host.getLimits();
      table.add(
          host.getName(),
          host.getRevoked() ? "revoked" : "active",
          time(host.getKeyChangedAtMillis()),
          usage.getOpenSessions() + " of " + limits.getOpenSessions(),
          usage.getStoredSessions() + " of " + limits.getStoredSessions(),
          usage.getStoredEvents() + " of " + limits.getStoredEvents(),
          "up to " + limits.getPlayers());
    }
    return table;
  }
}
