package io.whereabouts.cli.player;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flags that say which seats a command's bots take, as a mixin. */
final class SeatOptions {
  @Option(
      names = "--id",
      paramLabel = "ID",
      description =
          "A participant ID in an experiment. Several bots get ID-1, ID-2 and so on. Default: none")
  private String id = "";

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      split = ",",
      description = "Seat a bot at each of these lab computers, in place of --count.")
  private List<String> labels = new ArrayList<>();

  /** How many seats to take, given --count. */
  int count(Destination destination, int count) {
    if (count > 1 && destination.code().matches("\\p{XDigit}{32}")) {
      throw new BadInputException("An entrant's token is for one seat. Leave out --count.");
    }
    if (!destination.room().isEmpty() && (count > 1 || !labels.isEmpty())) {
      throw new BadInputException(
          "A computer's link is for one seat. For several, give the session's code.");
    }
    if (!destination.value("token").isEmpty()) {
      throw new BadInputException(
          "That link goes back to a seat, which may be a person's. Give the session's code.");
    }
    if (count > 1 && !labels.isEmpty()) {
      throw new BadInputException("--label seats one bot at each computer. Leave out --count.");
    }
    return labels.isEmpty() ? count : Set.copyOf(labels).size();
  }

  String idOf(Destination destination, int number, int count) {
    String given = id.isBlank() ? destination.join().getOutsideId() : id.strip();
    return given.isEmpty() || count == 1 ? given : given + "-" + number;
  }

  BotSeats at(
      WhereaboutsClient client,
      ServerAddress address,
      StorageOptions storage,
      Destination destination,
      String strategy) {
    boolean byRoomLink = !destination.room().isEmpty();
    return new BotSeats(
        client,
        destination,
        strategy,
        () ->
            byRoomLink
                ? List.of(destination.computer())
                : LabComputers.find(client, address, storage, destination.code(), labels),
        byRoomLink || !labels.isEmpty());
  }
}
