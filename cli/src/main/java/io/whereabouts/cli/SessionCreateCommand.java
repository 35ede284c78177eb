package io.whereabouts.cli;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Command;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.tables.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;

@Command(name = "create", description = "Open a lobby from a session file, and print its code.", footer = "  whereabouts session create lab.yaml")
final class SessionCreateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The session file, in YAML.")
  private Path file = Path.of("");

  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException, IOException {
    String text = Text.read(file);
    out().println(options.call(host -> create(host, text)).getProgress().getCode());
    return 0;
  }

  private HostView create(HostClient host, String text) throws InterruptedException {
    CheckSessionFileResponse check = host.check(text);
    if (check.getProblemsCount() > 0) {
      throw new BadInputException(check.getProblemsList().stream().map(problem -> describe(file, problem)).collect(Collectors.joining("\n")));
    }
    check.getWarningsList().forEach(warning -> err().println("Warning: " + describe(file, warning)));
    return host.create(text);
  }

  /** The problem as {@code lab.yaml line 7: message}. */
  static String describe(Path file, Problem problem) {
    return TerminalText.safe(file + (problem.getLine() == 0 ? "" : " line " + problem.getLine()) + ": " + problem.getMessage());
  }
}
