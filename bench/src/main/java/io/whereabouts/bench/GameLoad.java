package io.whereabouts.bench;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One run of the game: every player has a connection and a stream, and reports in every round. */
final class GameLoad {
  /** The server's CPU and the bytes that it sent are of the rounds alone, without the joining. */
  record Result(
      double reportsPerSecond,
      Delays reveals,
      int revealBytes,
      double cpuSeconds,
      long bytes,
      double liveMegabytes) {}

  private final Setup setup;
  private final int rounds;
  private final boolean paced;
  private final Reactor reactor;
  private final List<Player> players = new ArrayList<>();
  private final Delays reveals = new Delays();
  private long start = Long.MAX_VALUE;
  private int revealBytes;
  private int owed;

  private GameLoad(Setup setup, int rounds, boolean paced, Reactor reactor) {
    this.setup = setup;
    this.rounds = rounds;
    this.paced = paced;
    this.reactor = reactor;
    owed = 2 * rounds * setup.players();
  }

  /**
   * Paced, reports keep to a timetable. Otherwise each is sent as soon as its round is seen, and
   * reveals take no time.
   */
  static Result run(Child server, Path data, Setup setup, int rounds, boolean paced)
      throws IOException, InterruptedException {
    try (Reactor reactor = new Reactor(server.port);
        WhereaboutsClient client = WhereaboutsClient.connect("127.0.0.1:" + server.port)) {
      return new GameLoad(setup, rounds, paced, reactor)
          .play(server, data, client.host(Child.HOST_KEY));
    }
  }

  private Result play(Child server, Path data, HostClient host)
      throws IOException, InterruptedException {
    // One round more than is played keeps the session in memory until that has been measured.
    String file =
        "{seats: %d, rounds: %d, group_size: %s, seconds_per_round: none, seconds_per_reveal: %s}"
            .formatted(
                setup.seatsPerSession(),
                rounds + 1,
                setup.shape() == Setup.Shape.ONE ? "all" : "5",
                paced ? 0.2 * setup.periodNanos() / 1e9 : 0);
    List<String> codes = new ArrayList<>();
    while (codes.size() * setup.seatsPerSession() < setup.players()) {
      codes.add(host.create(file).getProgress().getCode());
    }
    setup.connect(
        reactor,
        (number, caller, done) ->
            players.add(
                new Player(number, codes.get(number / setup.seatsPerSession()), caller, done)));
    reactor.runUntil(() -> players.stream().allMatch(player -> player.open == 1));
    double cpu = server.cpuSeconds();
    long bytes = reactor.bytesRead;
    start = System.nanoTime();
    players.forEach(Player::schedule);
    reactor.runUntil(() -> owed == 0);
    Result result =
        new Result(
            1e9 * rounds * setup.players() / (System.nanoTime() - start),
            reveals,
            revealBytes,
            server.cpuSeconds() - cpu,
            reactor.bytesRead - bytes,
            rounds * setup.players() >= 1_000_000 ? server.liveMegabytes() : 0);
    reactor.close();
    for (String code : codes) {
      host.end(code);
    }
    checkLogs(data, codes);
    return result;
  }

  /** Every report was acknowledged, so each must be in its round's result, once. */
  private void checkLogs(Path data, List<String> codes) {
    try (Store store = DataFolder.read(data)) {
      for (String code : codes) {
        BitSet scored = new BitSet();
        store
            .read(code)
            .forEachRemaining(
                entry -> {
                  int round = entry.event().getRoundClosed().getRound();
                  entry.event().getRoundClosed().getGroupsList().stream()
                      .flatMap(group -> group.getMembersList().stream())
                      .forEach(
                          member -> {
                            int seat = member.getHand().getSeat();
                            int turn = (round - 1) * setup.seatsPerSession() + seat;
                            if (scored.get(turn)
                                || !member.hasReport()
                                || member.getReport().getLow()
                                    != Math.round(
                                        1e6 * Setup.report(seat, round).getReport().getLow())) {
                              throw new IllegalStateException(
                                  "The log of " + code + " is wrong in round " + round + ".");
                            }
                            scored.set(turn);
                          });
                });
        if (scored.cardinality() != rounds * setup.seatsPerSession()) {
          throw new IllegalStateException("The log of " + code + " lacks acknowledged reports.");
        }
      }
    }
  }

  private long dueAt(int player, int round) {
    return start
        + (round - 1) * setup.periodNanos()
        + (player + 1) * setup.periodNanos() * 6 / 10 / setup.players();
  }

  private final class Player {
    private final int number;
    private final Caller caller;
    private String token = "";
    private int seat;
    private int open;
    private int scheduled;
    private int revealed;

    Player(int number, String code, Caller caller, Runnable joined) {
      this.number = number;
      this.caller = caller;
      caller.call(
          "Join",
          "",
          JoinRequest.newBuilder().setCode(code).setBot(true).build(),
          answer -> {
            try {
              JoinResponse response = JoinResponse.parseFrom(answer);
              token = response.getToken();
              seat = response.getView().getSeat();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            caller.call("Watch", token, WatchRequest.getDefaultInstance(), this::see);
            joined.run();
          });
    }

    private void see(byte[] message) {
      int scored =
          field(
              message,
              WatchResponse.VIEW_FIELD_NUMBER,
              PlayerView.LAST_RESULT_FIELD_NUMBER,
              RoundResult.ROUND_FIELD_NUMBER);
      for (; revealed < scored; revealed++) {
        reveals.add(
            revealed + 1,
            dueAt(
                (number / setup.seatsPerSession() + 1) * setup.seatsPerSession() - 1,
                revealed + 1));
        revealBytes = message.length;
        owed--;
      }
      open =
          field(
              message,
              WatchResponse.VIEW_FIELD_NUMBER,
              PlayerView.PROGRESS_FIELD_NUMBER,
              Progress.ROUND_FIELD_NUMBER);
      schedule();
    }

    void schedule() {
      if (start != Long.MAX_VALUE && scheduled < Math.min(open, rounds)) {
        int round = ++scheduled;
        Runnable send =
            () -> caller.call("Submit", token, Setup.report(seat, round), answer -> owed--);
        if (paced) {
          reactor.at(dueAt(number, round), send);
        } else {
          send.run();
        }
      }
    }
  }

  /** One number from deep in a message, or 0, at far less cost than parsing it all. */
  private static int field(byte[] message, int... path) {
    try {
      CodedInputStream in = CodedInputStream.newInstance(message);
      int depth = 0;
      for (int tag; (tag = in.readTag()) != 0; ) {
        if (WireFormat.getTagFieldNumber(tag) != path[depth]) {
          in.skipField(tag);
        } else if (++depth == path.length) {
          return in.readInt32();
        } else {
          in.pushLimit(in.readRawVarint32());
        }
      }
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
