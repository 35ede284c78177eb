package io.whereabouts.bench;

import com.google.protobuf.ByteString;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.server.Server;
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
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The transport's limit: Armeria and grpc-java with nothing behind them. Submit echoes, and Ready
 * broadcasts.
 */
public final class BareServer extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final Set<StreamObserver<WatchResponse>> watchers = ConcurrentHashMap.newKeySet();

  /** Serves on a free port of loopback until it is stopped. */
  public static void main(String[] args) {
    System.setProperty("io.netty.leakDetection.level", "disabled"); // As the real server does.
    Server server =
        Server.builder()
            .http(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .workerGroup(Runtime.getRuntime().availableProcessors())
            .idleTimeoutMillis(0)
            .disableServerHeader()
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
    ((ServerCallStreamObserver<WatchResponse>) caller)
        .setOnCancelHandler(() -> watchers.remove(caller));
    caller.onNext(WatchResponse.getDefaultInstance());
    watchers.add(caller);
  }

  /** The round stands for the size of the message. */
  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> caller) {
    WatchResponse message =
        WatchResponse.newBuilder()
            .setView(
                PlayerView.newBuilder()
                    .setNameBytes(ByteString.copyFromUtf8("x".repeat(request.getRound()))))
            .build();
    watchers.forEach(watcher -> watcher.onNext(message));
    caller.onNext(ReadyResponse.getDefaultInstance());
    caller.onCompleted();
  }
}
