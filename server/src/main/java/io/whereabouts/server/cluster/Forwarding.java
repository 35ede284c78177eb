package io.whereabouts.server.cluster;

import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.AccessInterceptor;
import java.util.concurrent.atomic.LongAdder;

/**
 * Makes a call at another server when its handler fails with {@link OwnedElsewhere}. It sees calls
 * once they are decoded, so it serves gRPC, gRPC-Web and JSON alike, and it has no list of calls to
 * keep up to date. By then the caller has passed this server's checks and limits.
 */
final class Forwarding implements ServerInterceptor {
  final PeerChannels channels;
  final Claims claims;
  final LongAdder forwarded;
  private final AccessControl access;

  Forwarding(PeerChannels channels, Claims claims, AccessControl access, LongAdder forwarded) {
    this.channels = channels;
    this.claims = claims;
    this.access = access;
    this.forwarded = forwarded;
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    ForwardableCall<Q, R> forwardable =
        new ForwardableCall<>(call, this, AccessInterceptor.callerOf(access, call, headers));
    return forwardable.listenBeside(next.startCall(forwardable, headers));
  }
}
