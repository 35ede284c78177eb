package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.Peer;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.transport.Endpoint;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each kind of call, made once and with no retry, at a server that does not own its session. */
@Timeout(120)
class ClusterCallsIT {
  private static final String KEY = "key";
  private static final String STUDY =
      "{experiment: online, study: %s, group_size: 2, quiz: no, rounds: 1}";

  private static PostgresCluster postgres;
  private static String url;
  private static ClusterStorage storageOfOwner;
  private static ClusterStorage storageOfOther;
  private static GameServer owner;
  private static GameServer other;

  @BeforeAll
  static void startServers() throws Exception {
    postgres = new PostgresCluster();
    url = postgres.create();
    storageOfOwner = join();
    owner = start(storageOfOwner);
    storageOfOther = join();
    other = start(storageOfOther);
  }

  @AfterAll
  static void stopServers() {
    other.close();
    owner.close();
    postgres.close();
  }

  private static ClusterStorage join() {
    return ClusterStorage.join(new PostgresUrl(url, null), KEY, () -> "").orElseThrow();
  }

  private static GameServer start(ClusterStorage storage) {
    return GameServer.startInCluster(
        storage,
        RunningServer.address(0, false),
        new Endpoint(
            RunningServer.address(0, false), null, "", Set.of(InetAddress.getLoopbackAddress())),
        Mechanisms.builtIn());
  }

  /** The method is written as {@code Host/GetSession}, and the JSON with single quotes. */
  private static JsonObject call(
      GameServer server, String method, String secret, String json, String from) throws Exception {
    return JsonParser.parseString(
            Installation.post(
                server.localUrl() + "/whereabouts.v1." + method.replace("/", "Service/"),
                json.replace('\'', '"'),
                "authorization",
                "Bearer " + secret,
                "x-forwarded-for",
                from))
        .getAsJsonObject();
  }

  private static JsonObject call(GameServer server, String method, String secret, String json)
      throws Exception {
    return call(server, method, secret, json, "192.0.2.1");
  }

  private static String text(JsonObject json, String... path) {
    JsonObject at = json;
    for (int step = 0; step < path.length - 1 && at != null; step++) {
      at = at.getAsJsonObject(path[step]);
    }
    assertThat(at != null && at.has(path[path.length - 1]))
        .as("%s has %s", json, List.of(path))
        .isTrue();
    return at.get(path[path.length - 1]).getAsString();
  }

  private static String create(GameServer server, String key, String file, String request)
      throws Exception {
    return text(
        call(
            server,
            "Host/CreateSession",
            key,
            "{'file': '" + file + "', 'requestId': '" + request + "'}"),
        "view",
        "progress",
        "code");
  }

  private static String of(String code) {
    return "{'code': '" + code + "'}";
  }

  private static JsonObject joinAsSubject(GameServer server, String code, String id)
      throws Exception {
    return call(
        server,
        "Player/Join",
        "",
        "{'code': '" + code + "', 'subject': true, 'outsideId': '" + id + "'}");
  }

  @Test
  void aBrowserPlaysARoundAndItsStreamEndsWithTheSession() throws Exception {
    String code = create(owner, KEY, "{seats: 1, rounds: 1, title: Before}", "");
    String token = text(call(other, "Player/Join", "", of(code.toLowerCase(Locale.ROOT))), "token");
    HttpResponse<InputStream> stream =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(
                HttpRequest.newBuilder(
                        URI.create(other.localUrl() + "/whereabouts.v1.PlayerService/Watch"))
                    .headers(
                        "content-type",
                        "application/grpc-web+proto",
                        "authorization",
                        "Bearer " + token)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(new byte[5]))
                    .build(),
                HttpResponse.BodyHandlers.ofInputStream());
    assertThat(
            call(other, "Player/Submit", token, "{'round': 1, 'report': {'low': 3, 'high': 4}}")
                .toString())
        .doesNotContain("grpc-code");
    assertThat(text(call(other, "Player/GetView", code + ".wrong", "{}"), "grpc-code"))
        .isEqualTo("UNAUTHENTICATED");
    assertThat(call(other, "Player/Submit", token, "{'round': 9}"))
        .as("a refusal arrives as the owner gave it")
        .isEqualTo(call(owner, "Player/Submit", token, "{'round': 9}"));
    String projector =
        text(call(other, "Host/EndSession", KEY, of(code)), "view", "spectatorToken");
    assertThat(
            text(
                call(other, "Spectator/GetSpectatorView", projector, "{}"),
                "view",
                "progress",
                "phase"))
        .isEqualTo("PHASE_FINISHED");
    assertThat(new String(stream.body().readAllBytes(), ISO_8859_1))
        .contains(code)
        .containsPattern("grpc-status: ?0");
  }

  @Test
  void oneRequestAtTwoServersAtOnceMakesOneSession() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    for (int round = 0; round < 5; round++) {
      String request = "request " + round;
      List<Callable<String>> tries = new ArrayList<>();
      for (GameServer server : List.of(owner, other, owner, other)) {
        tries.add(() -> create(server, KEY, "{rounds: 1}", request));
      }
      List<Future<String>> codes = threads.invokeAll(tries);
      for (Future<String> code : codes) {
        assertThat(code.get()).isEqualTo(codes.get(0).get());
      }
    }
    threads.shutdown();
  }

  @Test
  void aStudyKeepsOutSomebodyWhoCameThroughAnotherServerUntilTheirSessionIsDeleted()
      throws Exception {
    String first = create(owner, KEY, STUDY.formatted("Lies"), "");
    String second = create(other, KEY, STUDY.formatted("lies"), "");
    String token = text(joinAsSubject(owner, first, "ada"), "token");
    call(other, "Player/Consent", token, "{'agreed': true}");
    assertThat(text(joinAsSubject(other, second, "ada"), "grpc-code")).isEqualTo("ALREADY_EXISTS");
    call(other, "Host/EndSession", KEY, of(first));
    assertThat(call(other, "Host/DeleteSession", KEY, of(first)).size()).isZero();
    assertThat(text(call(other, "Host/GetSession", KEY, of(first)), "grpc-code"))
        .isEqualTo("NOT_FOUND");
    assertThat(text(joinAsSubject(other, second, "ada"), "token")).startsWith(second);
  }

  @Test
  void aColleaguesRoomErasureAndRecordWorkFromAnyServer() throws Exception {
    String key =
        text(
            call(
                owner,
                "Hosting/AddHost",
                KEY,
                "{'name': 'Bo', 'requestId': '0123456789abcdef0123456789abcdef'}"),
            "key");
    // The roster is the label "a", in Base64.
    String lab =
        "{'file': '{experiment: lab, room: lab, roster: r.txt, group_size: 2, quiz: no}',"
            + " 'attachments': {'r.txt': 'YQo='}}";
    call(other, "Host/CreateSession", key, lab);
    String code = text(call(owner, "Host/CreateSession", key, lab), "view", "progress", "code");
    String link =
        text(
            call(other, "Host/GetRoomLinks", key, of(code))
                .getAsJsonArray("links")
                .get(0)
                .getAsJsonObject(),
            "path");
    String entry =
        "{'room': 'lab', 'label': 'a', 'takeSeat': true, 'key': '"
            + link.replaceFirst(".*key=", "")
            + "'}";
    assertThat(text(call(other, "Player/EnterRoom", "", entry), "token")).startsWith(code);
    assertThat(
            text(
                call(other, "Host/GetSession", key, of(create(owner, KEY, "{rounds: 1}", ""))),
                "grpc-code"))
        .isEqualTo("NOT_FOUND");

    call(other, "Host/EndSession", key, of(code));
    assertThat(
            call(other, "Host/ErasePlayer", key, "{'code': '" + code + "', 'seat': 1}").has("view"))
        .isTrue();
    assertThat(call(other, "Host/AnonymiseSession", key, of(code)).size()).isZero();
    try (WhereaboutsClient client = WhereaboutsClient.connect(other.localUrl())) {
      List<String> files = new ArrayList<>();
      client.host(key).export(code, piece -> files.add(piece.getFileName()));
      assertThat(files).contains("participants.csv");
      assertThat(client.host(key).list()).hasSize(2);
    }
    assertThat(call(owner, "Hosting/ListDataActions", key, "{}").getAsJsonArray("actions"))
        .as("each is recorded once")
        .hasSize(3)
        .noneMatch(action -> action.getAsJsonObject().has("unfinished"));
    call(owner, "Hosting/RevokeHost", KEY, "{'name': 'Bo'}");
    assertThat(text(call(other, "Host/GetSession", key, of(code)), "grpc-code"))
        .isEqualTo("UNAUTHENTICATED");
  }

  @Test
  void aForwardedCallCountsAgainstItsFirstCallersAddress() throws Exception {
    String code = create(owner, KEY, "{rounds: 1}", "");
    for (int student = 0; student < 120; student++) {
      assertThat(call(other, "Player/FindSession", "", of(code), "192.0.2.7").has("progress"))
          .as("a right code is no guess")
          .isTrue();
    }
    Metadata guesser = new Metadata();
    guesser.put(
        Metadata.Key.of("x-forwarded-for", Metadata.ASCII_STRING_MARSHALLER), "2001:db8::1");
    ManagedChannel channel =
        Grpc.newChannelBuilder("127.0.0.1:" + owner.port(), InsecureChannelCredentials.create())
            .intercept(MetadataUtils.newAttachHeadersInterceptor(guesser))
            .build();
    FindSessionRequest wrong = FindSessionRequest.newBuilder().setCode("XXXXXX").build();
    // An allowance comes back in 200 ms, so a slow machine may need several tries.
    Installation.await(
        "the owner slows the guesser's forwarded call",
        () -> {
          String unproven = create(owner, KEY, "{rounds: 1}", "");
          assertThat(
                  call(other, "Player/FindSession", "", of(unproven), "192.0.2.8").has("progress"))
              .isTrue();
          Futures.successfulAsList(
                  Stream.generate(() -> PlayerServiceGrpc.newFutureStub(channel).findSession(wrong))
                      .limit(110)
                      .toList())
              .get();
          // What has come back meanwhile is spent too.
          Installation.await(
              "the guesser is slowed",
              () ->
                  call(owner, "Player/FindSession", "", of("XXXXXX"), "2001:db8::3")
                      .toString()
                      .contains("Many wrong"));
          assertThat(
                  call(other, "Player/FindSession", "", of(unproven), "192.0.2.9").has("progress"))
              .isTrue();
          return call(other, "Player/FindSession", "", of(unproven), "2001:db8::2")
              .toString()
              .contains("Many wrong");
        });
    channel.shutdownNow();
  }

  @Test
  void aBatchOfTrainingGamesIsFoundFromAnyServer() throws Exception {
    Installation.await(
        "each server lists both",
        () ->
            storageOfOwner.lease().peers().size() == 2
                && storageOfOther.lease().peers().size() == 2);
    for (int batch = 0; batch < 4; batch++) {
      String id = "{'batchId': '0123456789abcdef" + batch + "'";
      assertThat(
              call(owner, "Training/StartGames", "", id + ", 'games': 1, 'agents': 2}").toString())
          .doesNotContain("grpc-code");
      assertThat(call(other, "Training/StepGames", "", id + "}").toString())
          .isEqualTo(call(owner, "Training/StepGames", "", id + "}").toString())
          .doesNotContain("NOT_FOUND", "UNAVAILABLE");
    }
  }

  @Test
  void thePeersPortTakesNoCallWithoutItsSecret() throws Exception {
    Peer peer = storageOfOwner.lease().peers().get(0);
    ManagedChannel channel =
        Grpc.newChannelBuilder(
                peer.address(),
                TlsChannelCredentials.newBuilder()
                    .trustManager(
                        new ByteArrayInputStream(Base64.getDecoder().decode(peer.certificate())))
                    .build())
            .overrideAuthority("whereabouts-peer")
            .build();
    StatusRuntimeException refusal =
        Assertions.catchThrowableOfType(
            StatusRuntimeException.class,
            () ->
                PlayerServiceGrpc.newBlockingStub(channel)
                    .findSession(FindSessionRequest.getDefaultInstance()));
    channel.shutdownNow();
    assertThat(refusal.getStatus().getCode()).isEqualTo(Status.Code.UNAUTHENTICATED);
  }

  @Test
  void aServerThatStopsHandsOverHomeworkAndADamagedSessionShowsInEveryList() throws Exception {
    String homework;
    String damaged;
    String token;
    try (GameServer leaving = start(join())) {
      homework = create(leaving, KEY, "{homework: {}, rounds: 2}", "");
      damaged = create(leaving, KEY, "{rounds: 1}", "");
      token =
          text(
              call(other, "Player/Join", "", "{'code': '" + homework + "', 'studentId': 's1'}"),
              "token");
      postgres.sql(url, "UPDATE events SET checksum = 0 WHERE code = '" + damaged + "'");
    }
    for (GameServer server : List.of(owner, other)) {
      Installation.await(
          "the fault is listed",
          () ->
              call(server, "Host/ListSessions", KEY, "{}")
                  .toString()
                  .contains(damaged + " is set aside"));
      Installation.await(
          "the student plays on", () -> call(server, "Player/GetView", token, "{}").has("view"));
    }
    assertThat(call(other, "Host/DeleteSession", KEY, of(damaged)).size()).isZero();
  }
}
