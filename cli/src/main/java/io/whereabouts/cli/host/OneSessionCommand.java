package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.HostClient;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A host's command about the session with a given code. */
abstract class OneSessionCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CODE", description = "The session's code.")
  private String code = "";

  @Mixin private HostOptions options = new HostOptions();

  abstract void run(HostClient host, String code) throws InterruptedException;

  @Override
  public final Integer call() throws InterruptedException, IOException {
    return options.call(
        host -> {
          run(host, code);
          return 0;
        });
  }
}
