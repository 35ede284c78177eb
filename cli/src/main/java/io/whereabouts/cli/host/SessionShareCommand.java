package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Sharing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "share",
    description =
        "Let a colleague run and export a session. They cannot erase, delete or share it.",
    footer = "  whereabouts session share KTQFZM bo")
final class SessionShareCommand extends OneSessionCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "The colleague's name as a host. Leave it out to see who has the session.")
  private @Nullable String name;

  @Option(names = "--stop", description = "Stop sharing it with them.")
  private boolean stop;

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    if (name == null && stop) {
      throw new BadInputException("--stop needs the name of the colleague.");
    }
    Sharing sharing =
        name == null ? host.hosting().sharing(code) : host.hosting().setShared(code, name, !stop);
    out()
        .println(
            TerminalText.safe(
                code
                    + ": shared with "
                    + (sharing.getColleaguesCount() == 0
                        ? "nobody"
                        : String.join(", ", sharing.getColleaguesList()))));
  }
}
