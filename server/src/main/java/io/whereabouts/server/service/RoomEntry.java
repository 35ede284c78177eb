package io.whereabouts.server.service;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.experiment.RoomLinks;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.SessionRegistry;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Checks the link of a lab's computer, and takes it to the session that is open in its room. */
record RoomEntry(SessionRegistry sessions, AccessControl access, Hosting hosting) {
  CompletableFuture<EnterRoomResponse> enter(Caller caller, EnterRoomRequest request) {
    String hostId = RoomLinks.hostOf(request);
    return secretOf(caller, hostId)
        .thenCompose(
            secret -> {
              if (secret
                  .map(own -> RoomLinks.key(hostId, own, request.getRoom(), request.getLabel()))
                  .filter(key -> Tokens.same(request.getKey(), key))
                  .isEmpty()) {
                throw new Refusal(
                    Refusal.Reason.BAD_SECRET,
                    "This is not the link of a computer in this room. Ask the experimenter for"
                        + " it.");
              }
              return sessions
                  .findInRoom(RoomLinks.roomOf(request))
                  .thenCompose(
                      open ->
                          open.map(session -> session.enter(request))
                              .orElseGet(
                                  () ->
                                      CompletableFuture.completedFuture(
                                          EnterRoomResponse.getDefaultInstance())));
            });
  }

  /** Anybody can name a host, so asking the store for one counts as a guess. */
  private CompletableFuture<Optional<String>> secretOf(Caller caller, String hostId) {
    Optional<String> known = hosting.roomSecrets().known(hostId);
    return known.isPresent()
        ? CompletableFuture.completedFuture(known)
        : CompletableFuture.completedFuture(caller)
            .thenApply(who -> access.guessRoomHost(who, hostId))
            .thenCompose(
                right ->
                    hosting.lookUp(
                        () -> {
                          Optional<String> secret = hosting.roomSecrets().read(hostId);
                          secret.ifPresent(found -> right.run());
                          return secret;
                        }));
  }
}
