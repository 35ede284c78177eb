package io.whereabouts.cli.player;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import picocli.CommandLine.Command;

@Command(
    name = "strategies",
    description = "List the ways that bots can play.",
    footer = "  whereabouts strategies")
final class StrategiesCommand extends Subcommand {
  @Override
  public Integer call() {
    for (Strategies.Entry strategy : Strategies.builtIn().all()) {
      out().println(strategy.name());
      TextTable.paragraph(out(), strategy.summary() + " (" + strategy.source() + ")");
    }
    return 0;
  }
}
