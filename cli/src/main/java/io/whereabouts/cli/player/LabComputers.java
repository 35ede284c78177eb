package io.whereabouts.cli.player;

import io.grpc.Status;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.operator.HostKeys;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Takes the seats of a lab's computers, whose keys are in their links or come from the host. */
final class LabComputers {
  private LabComputers() {}

  /** Whether a join was refused because the session is for the computers on a roster. */
  static boolean areNeeded(RefusedException refusal) {
    return refusal.status() == Status.Code.FAILED_PRECONDITION
        && refusal.getMessage().contains("roster");
  }

  /** The computers with these labels or, if none is given, all that have no seat yet. */
  static List<EnterRoomRequest> find(
      WhereaboutsClient client,
      ServerAddress address,
      StorageOptions storage,
      String code,
      List<String> labels)
      throws InterruptedException {
    HostClient host = client.host(HostKeys.find(storage, address));
    HostView session = host.view(code);
    List<EnterRoomRequest> all =
        host.roomLinks(code).stream()
            .map(link -> Destination.parse(address + link.getPath()).computer())
            .toList();
    String open = client.enterRoom(all.get(0)).getProgress().getCode();
    if (!open.equals(session.getProgress().getCode())) {
      throw new BadInputException(
          open.isEmpty()
              ? "This session is over."
              : "The room's computers go to a newer session, " + open + ". End that one first.");
    }
    if (!labels.isEmpty()) {
      return labels.stream().distinct().map(label -> labelled(all, label)).toList();
    }
    List<EnterRoomRequest> free = new ArrayList<>();
    for (EnterRoomRequest computer : all) {
      if (client.enterRoom(computer).getToken().isEmpty()) {
        free.add(computer);
      }
    }
    return free;
  }

  /** Takes a computer's seat, or goes back to it. */
  static PlayerClient takeSeat(WhereaboutsClient client, EnterRoomRequest.Builder computer)
      throws InterruptedException {
    EnterRoomResponse entered = client.enterRoom(computer.setTakeSeat(true).build());
    if (entered.getToken().isEmpty()) {
      throw new BadInputException(
          "No session is open in the room " + computer.getRoom() + ". Create one first.");
    }
    return client.resume(entered.getToken());
  }

  private static EnterRoomRequest labelled(List<EnterRoomRequest> all, String label) {
    return all.stream()
        .filter(computer -> computer.getLabel().equals(label.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The roster has no computer %s. Its labels run from %s to %s."
                        .formatted(
                            Spelling.quote(label),
                            all.get(0).getLabel(),
                            all.get(all.size() - 1).getLabel())));
  }
}
