package io.whereabouts.server;

import io.grpc.Status;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import java.util.ArrayList;
import java.util.List;

/** Records what a stream delivers to a reader who takes a limited number of messages. */
final class StreamRecorder<Q, R> implements ClientResponseObserver<Q, R> {
  static final int ALL = Integer.MAX_VALUE;

  final List<R> messages = new ArrayList<>();
  Status ending;
  ClientCallStreamObserver<Q> call;
  private final int wanted;

  StreamRecorder(int wanted) {
    this.wanted = wanted;
  }

  R last() {
    return messages.get(messages.size() - 1);
  }

  @Override
  public void beforeStart(ClientCallStreamObserver<Q> started) {
    call = started;
    call.disableAutoRequestWithInitial(wanted);
  }

  @Override
  public void onNext(R message) {
    messages.add(message);
  }

  @Override
  public void onError(Throwable failure) {
    ending = Status.fromThrowable(failure);
  }

  @Override
  public void onCompleted() {
    ending = Status.OK;
  }
}
