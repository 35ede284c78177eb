package io.whereabouts.cli.player;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.engine.plan.BotList;
import picocli.CommandLine.Option;

/** The flags that say which bots to seat and how many, as a mixin. */
public final class StrategyOptions {
  private static final int MAX_COUNT = 5000;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "How the bots play; see \"whereabouts strategies\". Default: truthful")
  private String strategy = "truthful";

  @Option(names = "--count", paramLabel = "N", description = "How many bots. Default: 1")
  private int count = 1;

  public Strategies.Entry strategy() {
    try {
      return Strategies.builtIn().find(BotList.strategy(strategy)).orElseThrow();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  public int count() {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException(
          "--count is " + count + ". Use a number from 1 to " + MAX_COUNT + ".");
    }
    return count;
  }
}
