package io.whereabouts.server.service;

import io.grpc.MethodDescriptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.stub.ServerCalls;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Builds one gRPC service from handlers that several classes supply. */
final class CallHandlers {
  private final ServerServiceDefinition.Builder service;

  CallHandlers(ServiceDescriptor descriptor) {
    service = ServerServiceDefinition.builder(descriptor);
  }

  /** Adds a call that has one answer. */
  <Q, R> void unary(MethodDescriptor<Q, R> method, Function<Q, CompletableFuture<R>> handler) {
    service.addMethod(
        method,
        ServerCalls.asyncUnaryCall(
            (request, caller) -> Replies.send(caller, handler.apply(request))));
  }

  /** Adds a call that answers with a stream. */
  <Q, R> void streaming(
      MethodDescriptor<Q, R> method, ServerCalls.ServerStreamingMethod<Q, R> handler) {
    service.addMethod(method, ServerCalls.asyncServerStreamingCall(handler));
  }

  /** Fails if any call of the service has no handler. */
  ServerServiceDefinition build() {
    return service.build();
  }
}
