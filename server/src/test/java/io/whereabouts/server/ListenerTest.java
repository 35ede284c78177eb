package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.HostAndPort;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.healthcheck.SettableHealthChecker;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.Listener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What browsers and proxies really send. */
@Timeout(120)
class ListenerTest {
  private static ProxiedServer proxied;

  @BeforeAll
  static void serve(@TempDir Path folder) {
    proxied = new ProxiedServer(folder);
  }

  @AfterAll
  static void stop() {
    proxied.close();
  }

  private static String get(String target) throws Exception {
    return ProxiedServer.get(proxied.server.port(), target, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          /join/BCDFGH?PROLIFIC_PID={{%PROLIFIC_PID%}} player
          /join/BCDFGH% player
          /join/BCDFGH?next=../x player
          /JOIN/bcdfgh). player
          /bcdfgh/ player
          /BCDFGH&PROLIFIC_PID=a player
          /room/lab%23label=1 player
          /). player
          /Host/ host
          /host%23key=1 host
          /projector/ projector
          /playground. playground
          """)
  void aMangledLinkOpensItsPage(String link, String page) throws Exception {
    assertThat(get(link))
        .startsWith("HTTP/1.1 200")
        .contains("/assets/" + page + "-", "content-security-policy: default-src 'none'");
  }

  @Test
  void theShortLinkKeepsItsQueryAndOtherPathsAreNotFound() throws Exception {
    assertThat(get("/BCDFGH?PROLIFIC_PID=a")).contains("location: /join/BCDFGH?PROLIFIC_PID=a\r\n");
    for (String path : List.of("/robots.txt", "/favicon.ico", "/hostile", "/assets/none.js")) {
      assertThat(get(path)).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void onlyWhatCachesKeepHasADate() throws Exception {
    String page = get("/host");
    String script = page.replaceFirst("(?s).*?\"(/assets/[^\"]+\\.js)\".*", "$1");

    assertThat(page).contains("\r\ndate: ");
    assertThat(get(script)).startsWith("HTTP/1.1 200").contains("\r\ndate: ");
    assertThat(get("/whereabouts.v1.PlayerService/Submit")).doesNotContain("\r\ndate: ");
  }

  @Test
  void longCookiesAndTrackersPassUpToALimit() throws Exception {
    String link = "/join/BCDFGH?tracker=" + "x".repeat(9_000);
    assertThat(
            ProxiedServer.get(
                proxied.server.port(), link, "cookie: a=" + "x".repeat(60_000) + "\r\n"))
        .startsWith("HTTP/1.1 200");
    assertThat(
            ProxiedServer.get(
                proxied.server.port(), "/", "cookie: a=" + "x".repeat(66_000) + "\r\n"))
        .startsWith("HTTP/1.1 431");
  }

  @Test
  void aHallThatCancelsItsStreamsAtOnceLeavesTheProxysConnectionOpen() throws Exception {
    ManagedChannel proxy =
        ManagedChannelBuilder.forAddress("127.0.0.1", proxied.server.port()).usePlaintext().build();
    try {
      Stream bystander = new Stream(proxy);
      List<Stream> hall = new ArrayList<>();
      for (int phone = 0; phone < 2_000; phone++) {
        hall.add(new Stream(proxy));
      }
      hall.forEach(stream -> stream.opened.join());
      hall.forEach(stream -> stream.call.cancel("The phone went to sleep.", null));

      new Stream(proxy).opened.join();
      assertThat(bystander.closed).isNotDone();
    } finally {
      proxy.shutdownNow();
    }
  }

  @Test
  void aProxyMayAddTheCallersPort() {
    AccessControl access =
        new AccessControl("", Set.of(ProxiedServer.ANY.getAddress()), new RateLimits(() -> 0));
    for (String address : List.of("192.0.2.9", "2001:db8::1")) {
      String withPort = HostAndPort.fromParts(address, 50_123).toString();
      assertThat(access.caller(ProxiedServer.ANY, List.of(withPort), null))
          .isEqualTo(access.caller(ProxiedServer.ANY, List.of(address), null))
          .isNotEqualTo(access.caller(ProxiedServer.ANY, List.of(), null));
    }
  }

  @Test
  void aJsonCallThatOutlastsTheTransportsPatienceIsToBeRepeated() throws Exception {
    var silent =
        new PlayerServiceGrpc.PlayerServiceImplBase() {
          @Override
          public void submit(SubmitRequest request, StreamObserver<SubmitResponse> caller) {}
        };
    Server server =
        Listener.start(
            Endpoint.at(ProxiedServer.ANY),
            new SettableHealthChecker(true),
            List.of(silent.bindService()),
            builder -> builder.requestTimeoutMillis(300));
    try {
      assertThat(ProxiedServer.post(server.activeLocalPort(), "PlayerService/Submit", "x", "{}"))
          .startsWith("503")
          .contains("UNAVAILABLE", "Repeat it");
    } finally {
      // Not waited for, since Netty's threads take two seconds to end.
      var unused = server.closeAsync();
    }
  }

  private static final class Stream extends ClientCall.Listener<HealthCheckResponse> {
    final ClientCall<HealthCheckRequest, HealthCheckResponse> call;
    final CompletableFuture<HealthCheckResponse> opened = new CompletableFuture<>();
    final CompletableFuture<Status> closed = new CompletableFuture<>();

    Stream(ManagedChannel channel) {
      call = channel.newCall(HealthGrpc.getWatchMethod(), CallOptions.DEFAULT);
      call.start(this, new Metadata());
      call.request(1);
      call.sendMessage(HealthCheckRequest.getDefaultInstance());
      call.halfClose();
    }

    @Override
    public void onMessage(HealthCheckResponse message) {
      opened.complete(message);
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
      closed.complete(status);
      opened.completeExceptionally(status.asException());
    }
  }
}
