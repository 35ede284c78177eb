package io.whereabouts.client;

import io.grpc.Status;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.WatchRequest;

/** Follows one seat over as many streams as it takes. */
final class Watch {
  private final Link link;
  private final PlayerClient player;
  private final PlayerListener listener;
  private long version = Long.MIN_VALUE;
  private int lastResult;

  Watch(Link link, PlayerClient player, PlayerListener listener) {
    this.link = link;
    this.player = player;
    this.listener = listener;
  }

  PlayerView follow(PlayerServiceGrpc.PlayerServiceStub stub) throws InterruptedException {
    Retries retries = new Retries(link);
    boolean lost = false;
    boolean waiting = false;
    while (true) {
      Status ending;
      try (ViewStream stream = new ViewStream()) {
        stub.watch(WatchRequest.getDefaultInstance(), stream);
        PlayerView view;
        while ((view = stream.next(link.patience.silence())) != null) {
          retries = new Retries(link);
          lost = false;
          waiting = false;
          if (view.getVersion() >= version) {
            deliver(view);
            if (view.getRemoved() || view.getProgress().getPhase() == Phase.PHASE_FINISHED) {
              return view;
            }
          }
        }
        ending = stream.ending();
      }
      retries.pauseAfter(ending);
      if (Retries.isWaiting(ending)) {
        if (!waiting) {
          listener.onServerWaiting();
        }
        waiting = true;
      } else if (!lost) {
        lost = true;
        listener.onConnectionLost();
      }
    }
  }

  private void deliver(PlayerView view) throws InterruptedException {
    version = view.getVersion();
    int newest = view.getLastResult().getRound();
    // A removed player's calls are refused, so the rounds that they missed cannot be fetched.
    if (newest > lastResult + 1 && !view.getRemoved()) {
      player.resultsAfter(lastResult).stream()
          .filter(missed -> missed.getRound() < newest)
          .forEach(listener::onResult);
    }
    if (newest > lastResult) {
      lastResult = newest;
      listener.onResult(view.getLastResult());
    }
    listener.onView(view);
  }
}
