package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.GetRoundRequest;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * The players of one session with timed rounds. All that they send and are told is written down for
 * the auditor, in the form that the server tests' {@code TranscriptAudit} reads.
 */
final class RecordedPlayers implements AutoCloseable {
  private static final int SEATS = 4;

  /** The auditor knows a secret by its digits, so the deals are too fine for two to be alike. */
  private static final String FILE =
      "{seats: 4, group_size: 2, matching: random, rounds: 10000, seconds_per_round: 30,"
          + " seconds_per_reveal: none, length: 1000000, step: 0.000001, widths: random}";

  final String code;

  /** When each report was acknowledged, in milliseconds. */
  final List<Long> acknowledgedAt = new CopyOnWriteArrayList<>();

  private final List<String> transcript = Collections.synchronizedList(new ArrayList<>());
  private final List<PlayerClient> players = new ArrayList<>();
  private final List<Future<?>> games = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HostClient host;

  /** The session is created at one server, which so owns it, and is played through the client. */
  RecordedPlayers(String server, WhereaboutsClient client) throws InterruptedException {
    host = client.host(ThreeServers.KEY);
    try (WhereaboutsClient direct = WhereaboutsClient.connect(server)) {
      code = direct.host(ThreeServers.KEY).create(FILE).getProgress().getCode();
    }
    note("file", 0, 0, CreateSessionRequest.newBuilder().setFile(FILE).build());
    while (players.size() < SEATS) {
      PlayerClient player = client.joinAsBot(code, "", "load");
      players.add(player);
      games.add(threads.submit(() -> player.watch(listener(player))));
    }
  }

  static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  void awaitProgress() throws Exception {
    int enough = acknowledgedAt.size() + 2 * SEATS;
    Installation.await(
        code + " plays on",
        () -> {
          for (Future<?> game : games) {
            if (game.isDone()) {
              game.get();
            }
          }
          return acknowledgedAt.size() >= enough;
        });
  }

  /** The longest that the session has gone without a report since then. */
  long longestWaitSince(long start) {
    long longest = 0;
    long last = start;
    for (long at : acknowledgedAt) {
      longest = Math.max(longest, at - last);
      last = Math.max(last, at);
    }
    return longest;
  }

  /** Ends the session, checks that nobody missed a round, and saves the transcript. */
  void finish(String server, Path folder) throws Exception {
    host.end(code);
    for (Future<?> game : games) {
      game.get(60, TimeUnit.SECONDS);
    }
    HostView last = host.view(code);
    note("last", 0, 0, last);
    int rounds = players.get(0).view().getLastResult().getRound();
    Metadata key = new Metadata();
    key.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER),
        "Bearer " + ThreeServers.KEY);
    ManagedChannel channel =
        ManagedChannelBuilder.forTarget(server.replace("http://", ""))
            .usePlaintext()
            .intercept(MetadataUtils.newAttachHeadersInterceptor(key))
            .build();
    for (int round = 1; round <= rounds; round++) {
      GetRoundResponse full =
          HostServiceGrpc.newBlockingStub(channel)
              .getRound(GetRoundRequest.newBuilder().setCode(code).setRound(round).build());
      note("scored", 0, round, full);
      // The end cuts the last one short.
      if (round < rounds) {
        assertThat(full.getSeatsList())
            .as("%s, round %d", code, round)
            .allMatch(seat -> seat.getMember().hasReport());
      }
    }
    channel.shutdownNow();
    for (PlayerClient player : players) {
      note(
          "results",
          0,
          0,
          ListResultsResponse.newBuilder().addAllResults(player.resultsAfter(0)).build());
      note("own", 0, 0, player.view());
    }
    save(folder);
  }

  private void save(Path folder) throws IOException {
    Files.write(Files.createDirectories(folder).resolve(code + ".transcript"), transcript);
  }

  private void note(String kind, int seat, int round, Message message) {
    String bytes = Base64.getEncoder().encodeToString(message.toByteArray());
    synchronized (transcript) {
      transcript.add(now() + " " + kind + " " + seat + " " + round + " " + bytes);
    }
  }

  private PlayerListener listener(PlayerClient player) {
    Random random = new Random(player.token().hashCode());
    return new PlayerListener() {
      private int reported;

      @Override
      public void onView(PlayerView view) throws InterruptedException {
        note("view", 0, 0, view);
        int round = view.getProgress().getRound();
        try {
          if (view.getProgress().getPhase() == Phase.PHASE_REVEAL && !view.getTurn().getReady()) {
            player.ready(round);
          }
          // One that was acknowledged is never sent again.
          if (view.getProgress().getPhase() == Phase.PHASE_REPORT && reported < round) {
            reported = round;
            Thread.sleep(random.nextInt(400));
            // The auditor knows a secret by its digits, so no two reports may share them.
            int millionths = random.nextInt(2_000_000, 80_000_000);
            Interval report =
                Interval.newBuilder()
                    .setLow(millionths / 1e6)
                    .setHigh((millionths + 5_000_000) / 1e6)
                    .build();
            note("sent", view.getSeat(), round, report);
            note("acknowledged", view.getSeat(), round, player.submit(round, report));
            acknowledgedAt.add(now());
          }
        } catch (RefusedException e) {
          if (!e.getMessage().contains("The session is over")) {
            throw e;
          }
        }
      }
    };
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
