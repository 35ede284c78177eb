package io.whereabouts.cli.host;

import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.HostClient;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.HostView;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "create",
    description = "Open a lobby, or set homework, from a session file, and print its code.",
    footer = "  whereabouts session create examples/lecture.yaml")
final class SessionCreateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The session file, in YAML.")
  private Path file = Path.of("");

  @Mixin private HostOptions options = new HostOptions();

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() throws InterruptedException, IOException {
    SessionFiles files = new SessionFiles(file, mechanisms(), encoding.charset());
    out().println(options.call(host -> create(host, files)).getProgress().getCode());
    return 0;
  }

  private HostView create(HostClient host, SessionFiles files) throws InterruptedException {
    String text = files.file.text();
    // One character over the limit gets the server's refusal; a whole long file would not reach it.
    CheckSessionFileResponse check =
        host.check(
            text.substring(0, Math.min(text.length(), Limits.FILE_CHARACTERS + 1)),
            files.attachments);
    files.judge(check.getProblemsList(), check.getWarningsList(), err());
    return host.create(text, files.attachments);
  }
}
