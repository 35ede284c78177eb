package io.whereabouts.server.service;

import com.google.protobuf.MessageLite;
import io.grpc.ForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.whereabouts.proto.v1.GetGradesRequest;

/**
 * Keeps a compressed request from growing to a gradebook's size. The transport limits each call's
 * bytes as they are sent, but has one limit for all calls on what they inflate to.
 */
final class InflatedSizeInterceptor implements ServerInterceptor {
  private static final int MAX_BYTES = 1024 * 1024;

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    return new ForwardingServerCallListener.SimpleForwardingServerCallListener<>(
        next.startCall(call, headers)) {
      private boolean refused;

      @Override
      public void onMessage(Q request) {
        if (request instanceof GetGradesRequest
            || ((MessageLite) request).getSerializedSize() <= MAX_BYTES) {
          super.onMessage(request);
        } else if (!refused) {
          refused = true;
          call.close(
              Status.RESOURCE_EXHAUSTED.withDescription(
                  "The request exceeds 1 MiB once it is inflated."),
              new Metadata());
        }
      }

      @Override
      public void onHalfClose() {
        if (!refused) {
          super.onHalfClose();
        }
      }
    };
  }
}
