package io.whereabouts.server.service;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.engine.Refusal;
import io.whereabouts.server.live.Watcher;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stream of views that holds only the newest one unsent. Writing regardless would buffer without
 * bound for a client that does not read.
 */
public final class ViewStream<V, R> implements Watcher<V> {
  private final ServerCallStreamObserver<R> call;
  private final Function<V, R> wrap;
  private @Nullable V newest;
  private boolean last;
  private volatile boolean gone;

  private ViewStream(ServerCallStreamObserver<R> call, Function<V, R> wrap) {
    this.call = call;
    this.wrap = wrap;
  }

  /** Must be called before the call's handler returns. */
  public static <V, R> void open(
      StreamObserver<R> caller,
      Function<V, R> wrap,
      Function<Watcher<V>, CompletableFuture<?>> register) {
    ViewStream<V, R> stream = new ViewStream<>((ServerCallStreamObserver<R>) caller, wrap);
    stream.call.setOnCancelHandler(() -> stream.gone = true);
    stream.call.setOnCloseHandler(() -> stream.gone = true);
    stream.call.setOnReadyHandler(stream::flush);
    register
        .apply(stream)
        .exceptionally(
            failure -> {
              stream.fail(failure);
              return null;
            });
  }

  @Override
  public synchronized void show(V view, boolean last) {
    newest = view;
    this.last = last;
    flush();
  }

  @Override
  public void refuse(Refusal refusal) {
    fail(refusal);
  }

  @Override
  public boolean isGone() {
    return gone;
  }

  private synchronized void fail(Throwable failure) {
    if (!gone) {
      gone = true;
      call.onError(Replies.statusOf(failure));
    }
  }

  private synchronized void flush() {
    V view = newest;
    // The last view is only one more, and need not wait for a session that may be put away.
    if (view != null && !gone && (last || call.isReady())) {
      newest = null;
      gone = last;
      call.onNext(wrap.apply(view));
      if (last) {
        call.onCompleted();
      }
    }
  }
}
