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
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One run of the game: every player has a connection and a stream, and reports in every round. */
final class GameLoad implements AutoCloseable {
  /** The server's CPU and the bytes that it sent are of the rounds alone, without the joining. */
  record Result(
      double reportsPerSecond, Delays reveals, int revealBytes, double cpuSeconds, long bytes) {}

  private final Child server;
  private final Setup setup;
  private final boolean paced;
  private final Reactor reactor;
  private final WhereaboutsClient client;
  private final List<String> codes = new ArrayList<>();
  private final List<Player> players = new ArrayList<>();
  private final Delays reveals = new Delays();
  private long start;

  /** How many are to be played for now. */
  private int rounds;

  private int revealBytes;
  private int owed;

  /**
   * Paced, reports keep to a timetable. Otherwise each is sent as soon as its round is seen, and
   * reveals take no time.
   */
  GameLoad(Child server, Setup setup, boolean paced) throws IOException {
    this.server = server;
    this.setup = setup;
    this.paced = paced;
    reactor = new Reactor(server.port);
    client = WhereaboutsClient.connect("127.0.0.1:" + server.port);
  }

  /** A whole game, whose players join as fast as they can. */
  static Result run(Child server, Path data, Setup setup, int rounds, boolean paced)
      throws IOException, InterruptedException {
    try (GameLoad game = new GameLoad(server, setup, paced)) {
      game.seat(rounds, Duration.ZERO);
      Result result = game.playTo(rounds);
      game.end(data);
      return result;
    }
  }

  /** Makes the sessions, and has the players join evenly over so long. */
  void seat(int mostRounds, Duration lobby) throws IOException, InterruptedException {
    // One round more than is played keeps the session open until it has been measured.
    String file =
        "{seats: %d, rounds: %d, group_size: %s, seconds_per_round: none, seconds_per_reveal: %s}"
            .formatted(
                setup.seatsPerSession(),
                mostRounds + 1,
                setup.shape() == Setup.Shape.ONE ? "all" : "5",
                paced ? 0.2 * setup.periodNanos() / 1e9 : 0);
    HostClient host = client.host(Child.HOST_KEY);
    while (codes.size() * setup.seatsPerSession() < setup.players()) {
      codes.add(host.create(file).getProgress().getCode());
    }
    setup.connect(
        reactor,
        lobby,
        (number, caller, done) ->
            players.add(
                new Player(number, codes.get(number / setup.seatsPerSession()), caller, done)));
    reactor.runUntil(() -> players.stream().allMatch(player -> player.open == 1));
  }

  /** Plays on to the end of a round. A paced game is played in one go. */
  Result playTo(int round) throws IOException {
    int reports = (round - rounds) * setup.players();
    rounds = round;
    owed = 2 * reports;
    double cpu = server.cpuSeconds();
    long bytes = reactor.bytesRead;
    start = System.nanoTime();
    players.forEach(Player::schedule);
    reactor.runUntil(() -> owed == 0);
    return new Result(
        1e9 * reports / (System.nanoTime() - start),
        reveals,
        revealBytes,
        server.cpuSeconds() - cpu,
        reactor.bytesRead - bytes);
  }

  /** Returns once every player has been shown the last result by a server that has taken over. */
  void watchAgain(Child successor) throws IOException {
    reactor.close();
    try (Reactor again = new Reactor(successor.port)) {
      setup.connect(
          again,
          Duration.ZERO,
          (number, caller, done) -> {
            boolean[] shown = {false};
            caller.call(
                "Watch",
                players.get(number).token,
                WatchRequest.getDefaultInstance(),
                message -> {
                  if (!shown[0] && lastScored(message) == rounds) {
                    shown[0] = true;
                    done.run();
                  }
                });
          });
    }
  }

  void end(Path data) throws IOException, InterruptedException {
    reactor.close();
    HostClient host = client.host(Child.HOST_KEY);
    for (String code : codes) {
      host.end(code);
    }
    checkLogs(data);
  }

  @Override
  public void close() throws IOException {
    reactor.close();
    client.close();
  }

  /** Every report was acknowledged, so each must be in its round's result, once. */
  void checkLogs(Path data) {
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
            JoinResponse response = Caller.parsed(JoinResponse.parser(), answer);
            token = response.getToken();
            seat = response.getView().getSeat();

            caller.call("Watch", token, WatchRequest.getDefaultInstance(), this::see);
            joined.run();
          });
    }

    private void see(byte[] message) {
      int scored = lastScored(message);

      for (; revealed < scored; revealed++) {
        reveals.add(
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
      if (scheduled < Math.min(open, rounds)) {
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

  private static int lastScored(byte[] view) {
    return field(
        view,
        WatchResponse.VIEW_FIELD_NUMBER,
        PlayerView.LAST_RESULT_FIELD_NUMBER,
        RoundResult.ROUND_FIELD_NUMBER);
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
