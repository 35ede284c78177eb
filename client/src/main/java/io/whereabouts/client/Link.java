package io.whereabouts.client;

import io.grpc.Channel;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.AbstractStub;
import io.grpc.stub.MetadataUtils;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A channel, and what is known of the server at its other end. Any thread may use it. */
final class Link {
  private static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
  private static final int MAX_MESSAGE_BYTES = 256 << 20;
  private static final long NUDGE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  final Channel channel;
  final String address;
  final Patience patience;
  private volatile boolean reached;
  private long lastNudge = System.nanoTime() - NUDGE_NANOS;

  Link(Channel channel, String address, Patience patience) {
    this.channel = channel;
    this.address = address;
    this.patience = patience;
  }

  /** The stub, sending this token or key with every call. */
  static <S extends AbstractStub<S>> S bearing(S stub, String secret, String what) {
    if (!secret.matches("[ -~]+")) {
      throw new RefusedException(
          Status.Code.UNAUTHENTICATED,
          "That is not a " + what + ": it is empty or not plain ASCII. Copy it again.");
    }
    Metadata headers = new Metadata();
    headers.put(AUTHORIZATION, "Bearer " + secret);
    return stub.withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
        .withMaxInboundMessageSize(MAX_MESSAGE_BYTES);
  }

  /** Makes a call that is safe to repeat, until it is answered or refused or patience runs out. */
  <S extends AbstractStub<S>, T> T call(S stub, Function<S, T> call) throws InterruptedException {
    Retries retries = new Retries(this);
    while (true) {
      try {
        T answer = call.apply(stub.withDeadlineAfter(reached ? 20 : 6, TimeUnit.SECONDS));
        answered();
        return answer;
      } catch (StatusRuntimeException e) {
        retries.pauseAfter(e.getStatus());
      }
    }
  }

  void answered() {
    reached = true;
  }

  /** Whether the server has ever answered, or at least completed a handshake. */
  boolean everReached() {
    if (channel instanceof ManagedChannel managed
        && managed.getState(false) == ConnectivityState.READY) {
      reached = true;
    }
    return reached;
  }

  boolean isClosed() {
    return channel instanceof ManagedChannel managed && managed.isShutdown();
  }

  /**
   * Has the channel connect now: left alone, it backs off for up to two minutes. Many players may
   * share the channel, so nudges that come close together count as one.
   */
  synchronized void nudge() {
    long now = System.nanoTime();
    if (channel instanceof ManagedChannel managed && now - lastNudge >= NUDGE_NANOS) {
      lastNudge = now;
      managed.resetConnectBackoff();
    }
  }

  /** Sends later calls over a new connection. Calls under way are left to finish. */
  void abandonConnection() {
    if (channel instanceof ManagedChannel managed) {
      managed.enterIdle();
    }
  }
}
