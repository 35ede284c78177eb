package io.whereabouts.client;

import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One Watch call. It keeps only the newest view, so a slow reader never falls behind. */
final class ViewStream
    implements ClientResponseObserver<WatchRequest, WatchResponse>, AutoCloseable {
  private @Nullable ClientCallStreamObserver<WatchRequest> call;
  private @Nullable PlayerView newest;
  private @Nullable Status ending;

  @Override
  public void beforeStart(ClientCallStreamObserver<WatchRequest> call) {
    this.call = call;
  }

  @Override
  public synchronized void onNext(WatchResponse response) {
    if (newest == null || response.getView().getVersion() >= newest.getVersion()) {
      newest = response.getView();
      notifyAll();
    }
  }

  @Override
  public synchronized void onError(Throwable error) {
    ending = Status.fromThrowable(error);
    notifyAll();
  }

  @Override
  public synchronized void onCompleted() {
    // Only read if the last view was not final, as when a server shuts down in good order.
    ending = Status.UNAVAILABLE;
    notifyAll();
  }

  /** The next view, or null if the stream has ended or has been silent for this long. */
  synchronized @Nullable PlayerView next(Duration silence) throws InterruptedException {
    long deadline = System.nanoTime() + silence.toNanos();
    while (newest == null && ending == null && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    PlayerView view = newest;
    newest = null;
    return view;
  }

  /** Why no view came. */
  synchronized Status ending() {
    return ending == null ? Status.DEADLINE_EXCEEDED : ending;
  }

  @Override
  public void close() {
    if (call != null) {
      call.cancel("The player stopped watching.", null);
    }
  }
}
