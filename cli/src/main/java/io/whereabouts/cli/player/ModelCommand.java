package io.whereabouts.cli.player;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.materials.LiveScreens;
import io.whereabouts.cli.model.ModelOptions;
import io.whereabouts.cli.model.ModelRun;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.Patience;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.client.terminal.TerminalText;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "model",
    description = {
      "Have a language model play a session or a tournament, labelled as a bot.",
      "It reads the screens that a person would, and in an experiment takes the quiz. Any key is"
          + " read from the environment variable "
          + ModelOptions.KEY_VARIABLE
          + ". It exits 1 if a seat could not play to the end."
    },
    footer =
        "  whereabouts model KTQFZM --endpoint http://127.0.0.1:8081/v1 --model smollm2"
            + " --transcript smol.jsonl")
final class ModelCommand extends Subcommand {
  private static final int MOST_SEATS = 200;

  @Parameters(
      paramLabel = "CODE",
      arity = "0..1",
      description =
          "The session's code, a player's or a lab computer's link in quotes, or a tournament"
              + " entrant's token. Default: WHEREABOUTS_TOKEN, at WHEREABOUTS_SERVER")
  private String code = "";

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(names = "--count", paramLabel = "N", description = "How many seats it takes. Default: 1")
  private int count = 1;

  @Mixin private SeatOptions seats = new SeatOptions();
  @Mixin private ServerOption server = new ServerOption();
  @Mixin private StorageOptions storage = new StorageOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (count < 1 || count > MOST_SEATS) {
      throw new BadInputException("--count is " + count + ". Use 1 to " + MOST_SEATS + ".");
    }
    Destination destination = Destination.parse(code.isBlank() ? entrantsLink() : code);
    int wanted = seats.count(destination, count);
    ServerAddress address = server.addressFor(destination);
    try (ModelRun run = ModelRun.open(model, System.getenv(), this::say);
        LiveScreens painter = new LiveScreens();
        WhereaboutsClient client = WhereaboutsClient.connect(address, Patience.DEFAULT)) {
      ModelRun.prepare(painter);
      BotSeats free = seats.at(client, address, storage, destination, run.strategy());
      try {
        while (run.seats() < wanted) {
          run.seat(free.take(seats.idOf(destination, run.seats() + 1, wanted)), painter);
        }
      } catch (RefusedException | BadInputException e) {
        if (run.seats() == 0) {
          throw e;
        }
        say("Only %d of %d got a seat. %s".formatted(run.seats(), wanted, e.getMessage()));
      }
      say("Playing %s in %s.".formatted(run.strategy(), TerminalText.count(run.seats(), "seat")));
      return !run.play() ? Failures.FAILED : run.seats() == wanted ? 0 : Failures.BAD_INPUT;
    }
  }

  /** From what a tournament tells the programs that it starts. */
  private static String entrantsLink() {
    String token = Objects.requireNonNullElse(System.getenv("WHEREABOUTS_TOKEN"), "");
    String address = System.getenv("WHEREABOUTS_SERVER");
    if (token.isBlank()) {
      throw new BadInputException("Give a session's code or link, or an entrant's token.");
    }
    return address == null ? token : ServerAddress.parse(address) + "/join/" + token;
  }

  private void say(String line) {
    err().println(TerminalText.safe(line));
  }
}
