package io.whereabouts.cli.player;

import io.whereabouts.bots.remote.Fleet;
import io.whereabouts.bots.remote.RemoteBot;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.SplittableRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bots",
    description = {
      "Have bots play a session from this process.",
      "They wait up to ten minutes for a server that goes away, and stop when the session ends."
    },
    footer = "  whereabouts bots KTQFZM --strategy best-response --count 20")
final class BotsCommand extends Subcommand {
  @Parameters(
      paramLabel = "CODE",
      description = "The session's code, or a tournament entrant's token.")
  private String code = "";

  @Mixin private StrategyOptions bots = new StrategyOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the bots' random choices. Default: new ones each time.")
  private long seed = new SplittableRandom().nextLong();

  @Mixin private ServerOption server = new ServerOption();

  @Override
  public Integer call() throws InterruptedException {
    Strategies.Entry strategy = bots.strategy();
    int count = bots.count();
    if (count > 1 && code.strip().matches("\\p{XDigit}{32}")) {
      throw new BadInputException("An entrant's token is for one seat. Leave out --count.");
    }
    Mechanisms mechanisms = mechanisms();
    try (WhereaboutsClient client = server.connect();
        Fleet fleet = new Fleet()) {
      try {
        while (fleet.size() < count) {
          fleet.launch(
              RemoteBot.join(client, code, strategy.name(), strategy::create, seed)
                  .knowing(mechanisms));
        }
      } catch (RefusedException e) {
        if (fleet.size() == 0) {
          throw e;
        }
        // Those already seated play on: the session would otherwise wait for them in every round.
        err()
            .println(
                TerminalText.safe(
                    "Only "
                        + fleet.size()
                        + " of "
                        + count
                        + " bots got a seat. "
                        + e.getMessage()));
      }
      err()
          .println(
              "Playing "
                  + strategy.name()
                  + " with "
                  + TerminalText.count(fleet.size(), "bot")
                  + ".");
      fleet.await();
      err().println("The bots have finished.");
      return fleet.size() == count ? 0 : Failures.BAD_INPUT;
    }
  }
}
