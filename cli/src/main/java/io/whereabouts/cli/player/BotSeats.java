package io.whereabouts.cli.player;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.EnterRoomRequest;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes seats for bots one at a time: by a code or, in a lab with a roster, at its computers. */
final class BotSeats {
  /** Finds the computers that bots may take. */
  interface Computers {
    List<EnterRoomRequest> find() throws InterruptedException;
  }

  private final WhereaboutsClient client;
  private final Destination destination;
  private final String strategy;
  private final Computers source;
  private boolean atComputers;
  private @Nullable Iterator<EnterRoomRequest> computers;

  /** Unless {@code atComputers} is set, it goes to them only when the session asks for that. */
  BotSeats(
      WhereaboutsClient client,
      Destination destination,
      String strategy,
      Computers source,
      boolean atComputers) {
    this.client = client;
    this.destination = destination;
    this.strategy = strategy;
    this.source = source;
    this.atComputers = atComputers;
  }

  /** A seat under this participant ID, which may be empty. */
  PlayerClient take(String id) throws InterruptedException {
    if (!atComputers) {
      try {
        return client.joinWith(
            destination.join().setBot(true).setStrategy(strategy).setOutsideId(id).build());
      } catch (RefusedException e) {
        if (!LabComputers.areNeeded(e)) {
          throw e;
        }
        atComputers = true;
      }
    }
    if (computers == null) {
      computers = source.find().iterator();
    }
    if (!computers.hasNext()) {
      throw new BadInputException("No computer on the roster is free.");
    }
    return LabComputers.takeSeat(
        client, computers.next().toBuilder().setBot(true).setStrategy(strategy).setOutsideId(id));
  }
}
