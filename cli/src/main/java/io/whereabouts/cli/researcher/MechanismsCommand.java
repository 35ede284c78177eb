package io.whereabouts.cli.researcher;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.rules.mechanism.Mechanism;
import picocli.CommandLine.Command;

@Command(
    name = "mechanisms",
    description = "List the rules that can place the facility.",
    footer = "  whereabouts mechanisms")
final class MechanismsCommand extends Subcommand {
  @Override
  public Integer call() {
    for (Mechanism mechanism : mechanisms().all()) {
      out().println(mechanism.name());
      TextTable.paragraph(out(), mechanism.summary());
      mechanism
          .parameters()
          .forEach(
              parameter ->
                  TextTable.paragraph(out(), parameter.name() + ": " + parameter.description()));
    }
    return 0;
  }
}
