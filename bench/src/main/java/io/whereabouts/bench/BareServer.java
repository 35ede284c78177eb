package io.whereabouts.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServiceRequestContext;
import com.linecorp.armeria.server.grpc.GrpcService;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The transport's limit: Armeria and grpc-java with nothing behind them. Submit echoes, Ready
 * broadcasts, and WhatIf echoes and then sends a message on the caller's own stream.
 */
public final class BareServer extends PlayerServiceGrpc.PlayerServiceImplBase {
  /** By the token with which they came. */
  private final Map<String, StreamObserver<WatchResponse>> watchers = new ConcurrentHashMap<>();

  /** Serves on a free port of loopback until it is stopped. */
  public static void main(String[] args) {
    System.setProperty("io.netty.leakDetection.level", "disabled"); // As the real server does.
    Server server =
        Server.builder()
            .http(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .workerGroup(Runtime.getRuntime().availableProcessors())
            .idleTimeoutMillis(0)
            .disableServerHeader()
            .disableDateHeader()
            .service("/", (context, request) -> HttpResponse.of("A page."))
            .service(GrpcService.builder().addService(new BareServer()).build())
            .build();
    server.start().join();
    System.out.println("Listening on 127.0.0.1:" + server.activeLocalPort());
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {
    caller.onNext(SubmitResponse.newBuilder().setReport(request.getReport()).build());
    caller.onCompleted();
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> caller) {
    String token = token();
    ((ServerCallStreamObserver<WatchResponse>) caller)
        .setOnCancelHandler(() -> watchers.remove(token, caller));
    caller.onNext(WatchResponse.getDefaultInstance());
    watchers.put(token, caller);
  }

  /** The round stands for the size of the message. */
  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> caller) {
    WatchResponse message = messageOf(request.getRound());
    watchers.values().forEach(watcher -> watcher.onNext(message));
    caller.onNext(ReadyResponse.getDefaultInstance());
    caller.onCompleted();
  }

  /** The round stands for the size of the message. */
  @Override
  public void whatIf(WhatIfRequest request, StreamObserver<WhatIfResponse> caller) {
    caller.onNext(WhatIfResponse.getDefaultInstance());
    caller.onCompleted();
    StreamObserver<WatchResponse> own = requireNonNull(watchers.get(token()));
    WatchResponse message = messageOf(request.getRound());
    // In a game it comes later, and so cannot share the answer's packet.
    ServiceRequestContext.current().eventLoop().withoutContext().execute(() -> own.onNext(message));
  }

  private static WatchResponse messageOf(int bytes) {
    return WatchResponse.newBuilder()
        .setView(
            PlayerView.newBuilder()
                .setNameBytes(ByteString.copyFrom("x".repeat(bytes).getBytes(US_ASCII))))
        .build();
  }

  private static String token() {
    return ServiceRequestContext.current().request().headers().get("authorization", "");
  }
}
