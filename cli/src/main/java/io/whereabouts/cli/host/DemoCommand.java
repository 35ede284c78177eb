package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.cli.terminal.Desktop;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.client.terminal.TerminalPlayer;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.PrivateFiles;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.tables.TemporaryFiles;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Start a server and play a short game against four bots.",
    footer = "  whereabouts demo")
final class DemoCommand extends Subcommand {
  private static final String GAME =
      """
      title: Demo against four bots
      seats: 5
      bots: {truthful: 2, exaggerate: 1, best-response: 1}
      points: par
      payoff: max_regret
      penalty: 4
      seconds_per_round: 120
      seconds_per_reveal: none
      blocks:
        - {mechanism: midpoint-mean, rounds: 1, practice: yes}
        - {mechanism: midpoint-mean, rounds: 2}
        - {mechanism: equispaced-median, rounds: 2}
      """;

  @Option(names = "--port", paramLabel = "P", description = "The port. Default: any free one.")
  private int port;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keep the game's log in this folder. Default: it is not kept.")
  private @Nullable Path data;

  @Option(names = "--terminal", description = "Play in this terminal, not in a browser.")
  private boolean terminal;

  @Override
  public Integer call() throws InterruptedException {
    // An unfit key is refused before a folder is made.
    Optional<String> unused = RunningServer.givenKey();
    GameServer server = start(Endpoint.at(RunningServer.address(port, false)), mechanisms());
    try (WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      String code = client.host(server.hostKey()).create(GAME).getProgress().getCode();
      if (terminal) {
        TerminalPlayer.play(client.join(code, ""), "");
        return 0;
      }
      String link = server.localUrl() + "/join/" + code;
      out().println("Play here:     " + link);
      out().println("Host console:  " + RunningServer.consoleLink(server));
      out()
          .println(
              "Ctrl-C stops the server. With no browser at hand, run: whereabouts demo --terminal");
      Desktop.open(link);
    }
    RunningServer.untilStopped();
    return 0;
  }

  private GameServer start(Endpoint endpoint, Mechanisms mechanisms) {
    Path folder = data == null ? TemporaryFiles.newFolder("whereabouts-demo") : data;
    Runnable discard = data == null ? () -> PrivateFiles.discard(folder) : () -> {};
    try {
      return RunningServer.start(DataFolder.take(folder), endpoint, mechanisms, discard);
    } catch (RuntimeException e) {
      discard.run();
      throw e;
    }
  }
}
