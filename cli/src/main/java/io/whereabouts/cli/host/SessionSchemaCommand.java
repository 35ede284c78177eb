package io.whereabouts.cli.host;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.engine.plan.SessionKeys;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = {
      "Print the JSON Schema of a session file, with which an editor completes and checks one.",
      "Save it, and begin the session file with the line",
      "# yaml-language-server: $schema=session.schema.json"
    },
    footer = "  whereabouts session schema > session.schema.json")
final class SessionSchemaCommand extends Subcommand {
  @Override
  public Integer call() {
    out().println(SessionKeys.schema(mechanisms()));
    return 0;
  }
}
