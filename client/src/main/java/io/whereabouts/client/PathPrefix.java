package io.whereabouts.client;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.MethodDescriptor;

/** Sends every call under a path. gRPC has no such setting, but a method's name is its path. */
record PathPrefix(String path) implements ClientInterceptor {
  @Override
  public <Q, A> ClientCall<Q, A> interceptCall(
      MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
    String name = path.substring(1) + "/" + method.getFullMethodName();
    return next.newCall(method.toBuilder().setFullMethodName(name).build(), options);
  }
}
