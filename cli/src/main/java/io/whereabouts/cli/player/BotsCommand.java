package io.whereabouts.cli.player;

import io.whereabouts.bots.remote.Fleet;
import io.whereabouts.bots.remote.RemoteBot;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.Patience;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bots",
    description = {
      "Have bots play a session from this process.",
      "They wait up to ten minutes for a server that goes away, and stop when the session ends.",
      "In an experiment they go from consent to payment, and the data marks them as bots. In a lab"
          + " with a roster they take free computers, which needs the host key."
    },
    footer = "  whereabouts bots KTQFZM --strategy best-response --count 20")
final class BotsCommand extends Subcommand {
  @Parameters(
      paramLabel = "CODE",
      description =
          "The session's code, a player's or a lab computer's link in quotes, or a tournament"
              + " entrant's token.")
  private String code = "";

  @Mixin private StrategyOptions bots = new StrategyOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the bots' random choices. Default: new ones each time.")
  private long seed = new SplittableRandom().nextLong();

  @Mixin private SeatOptions seating = new SeatOptions();
  @Mixin private ServerOption server = new ServerOption();
  @Mixin private StorageOptions storage = new StorageOptions();

  @Override
  public Integer call() throws InterruptedException {
    Strategies.Entry strategy = bots.strategy();
    Destination destination = Destination.parse(code);
    int count = seating.count(destination, bots.count());
    ServerAddress address = server.addressFor(destination);
    Mechanisms mechanisms = mechanisms();
    List<RemoteBot> seated = new ArrayList<>();
    try (WhereaboutsClient client = WhereaboutsClient.connect(address, Patience.DEFAULT);
        Fleet fleet = new Fleet()) {
      BotSeats seats = seating.at(client, address, storage, destination, strategy.name());
      try {
        while (seated.size() < count) {
          PlayerClient seat = seats.take(seating.idOf(destination, seated.size() + 1, count));
          RemoteBot bot = RemoteBot.seated(seat, strategy::create, seed).knowing(mechanisms);
          seated.add(bot);
          fleet.launch(bot);
        }
      } catch (RefusedException | BadInputException e) {
        if (seated.isEmpty()) {
          throw e;
        }
        // Those already seated play on: the session would otherwise wait for them in every round.
        err()
            .println(
                TerminalText.safe(
                    "Only %d of %d bots got a seat. %s"
                        .formatted(seated.size(), count, e.getMessage())));
      }
      err()
          .println(
              "Playing "
                  + strategy.name()
                  + " with "
                  + TerminalText.count(seated.size(), "bot")
                  + ".");
      fleet.await();
      err().println("The bots have finished" + outcomes(seated) + ".");
      return seated.size() == count ? 0 : Failures.BAD_INPUT;
    }
  }

  /** In an experiment, such as ": 60 completed, 3 session_full". */
  private static String outcomes(List<RemoteBot> finished) {
    Map<Outcome, Integer> counts = new TreeMap<>();
    finished.forEach(
        bot ->
            bot.receipt()
                .ifPresent(receipt -> counts.merge(receipt.getOutcome(), 1, Integer::sum)));
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + ExperimentDesign.word(count.getKey()))
            .collect(Collectors.joining(", ", ": ", ""));
  }
}
