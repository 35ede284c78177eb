package io.whereabouts.cli;

import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Run the server until it is stopped with Ctrl-C.",
      "Unfinished sessions in the data folder go on from where they were."
    },
    footer = "  whereabouts serve --lan --data spring-term")
final class ServeCommand extends Subcommand {
  @Mixin private ListenOptions listen = new ListenOptions();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where the logs are kept, and the host key unless "
              + HostOptions.KEY_VARIABLE
              + " is set. Default: ./whereabouts-data")
  private Path data = HostOptions.DEFAULT_DATA;

  @Override
  public Integer call() throws InterruptedException {
    GameServer server = Serving.start(data, listen.address(), mechanisms(), () -> {});
    out()
        .println(
            "Listening on "
                + Serving.localUrl(server)
                + (listen.lan
                    ? " and to the network."
                    : " (this machine only; --lan opens it to the room)."));
    out()
        .println(
            TerminalText.safe(
                "Data is in "
                    + data.toAbsolutePath().normalize()
                    + ". The host key is in "
                    + (Serving.givenKey().isPresent()
                        ? HostOptions.KEY_VARIABLE
                        : DataFolder.HOST_KEY_FILE + " there")
                    + "."));
    out().println("\nHost console:  " + Serving.consoleLink(server));
    if (listen.lan) {
      List<Address> addresses = server.describe().getAddressesList();
      addresses.forEach(
          address ->
              out()
                  .println(
                      TerminalText.safe(
                          "Players:       "
                              + address.getUrl()
                              + " ("
                              + address.getNetwork()
                              + ")")));
      if (addresses.isEmpty()) {
        out().println("This machine is on no network yet, so no phone can join.");
      }
    }
    out().println("Keep the console's link to yourself: it controls every session.");
    Serving.untilStopped();
    return 0;
  }
}
