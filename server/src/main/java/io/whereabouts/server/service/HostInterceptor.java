package io.whereabouts.server.service;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.whereabouts.engine.Refusal;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.Hosting;
import io.whereabouts.server.live.AlarmClock;

/**
 * Guards the hosts' services. The administrator's calls pass at once, and need no store. Another
 * host's are each a {@link HostCall}, which waits for the store's word.
 */
final class HostInterceptor implements ServerInterceptor {
  static final Context.Key<Host> HOST = Context.key("host");
  private static final int MAX_STREAMS = 100;

  final Hosting hosting;
  final AlarmClock time;
  private final AccessControl access;
  private final Multiset<String> streams = HashMultiset.create();

  HostInterceptor(AccessControl access, Hosting hosting, AlarmClock time) {
    this.access = access;
    this.hosting = hosting;
    this.time = time;
  }

  /** Whose the current call is. */
  static Host host() {
    return requireNonNull(HOST.get());
  }

  /** The service, with every call behind this check. */
  ServerServiceDefinition guard(ServerServiceDefinition service) {
    return ServerInterceptors.intercept(
        service, new InflatedSizeInterceptor(), this, new AccessInterceptor(access, caller -> {}));
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    Caller caller = AccessInterceptor.caller();
    try {
      if (access.mayBeOtherHost(caller)) {
        access.limits().countHostCall(caller);
        return new HostCall<>(this, call, headers, next).start(caller, access.guessKey(caller));
      }
      access.checkHostKey(caller);
      access.limits().countCall(caller);
    } catch (Refusal refusal) {
      call.close(Replies.statusOf(refusal).getStatus(), new Metadata());
      return new ServerCall.Listener<>() {};
    }
    return Contexts.interceptCall(
        Context.current().withValue(HOST, Host.ADMINISTRATOR), call, headers, next);
  }

  /** Counts an open stream, or refuses it. */
  synchronized void openStream(Host host) {
    if (streams.count(host.id()) >= MAX_STREAMS) {
      throw new Refusal(
          Refusal.Reason.FULL,
          "You have " + MAX_STREAMS + " views and downloads open. Close some of them.");
    }
    streams.add(host.id());
  }

  synchronized void closeStream(Host host) {
    streams.remove(host.id());
  }
}
