package io.whereabouts.bench;

import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.SubmitRequest;
import java.io.IOException;
import java.time.Duration;

/** Who plays, and how they are connected. */
record Setup(int players, Shape shape, boolean web) {
  enum Shape {
    /**
     * One session in step, as a class is: no group's round is revealed before the session's last
     * report.
     */
    FIVES("groups of 5"),
    ONE("one group"),
    /** Each group at its own pace. */
    SESSIONS("sessions of 5");

    final String words;

    Shape(String words) {
      this.words = words;
    }
  }

  /** So many connections are being opened at once. */
  private static final int OPENING = 200;

  String name() {
    return Results.count(players, "in " + shape.words + (web ? ", gRPC-Web" : ""));
  }

  int seatsPerSession() {
    return shape == Shape.SESSIONS ? 5 : players;
  }

  /** A paced round: six tenths of it for the reports, which come evenly, and then the reveal. */
  long periodNanos() {
    return Math.max(200_000_000L, players * 400_000L);
  }

  /**
   * Opens every player's connection, evenly over so long. The greeter is given what to run once it
   * has its answer.
   */
  void connect(Reactor reactor, Duration over, Greeter greeter) throws IOException {
    long start = System.nanoTime();
    int[] ready = {0};
    for (int player = 0; player < players; player++) {
      int opened = player;
      boolean[] due = {over.isZero()};
      if (!due[0]) {
        reactor.at(start + over.toNanos() / players * player, () -> due[0] = true);
      }
      reactor.runUntil(() -> due[0] && opened - ready[0] < OPENING);
      greeter.greet(
          player, web ? new WebCaller(reactor) : new GrpcCaller(reactor), () -> ready[0]++);
    }
    reactor.runUntil(() -> ready[0] == players);
  }

  interface Greeter {
    void greet(int player, Caller caller, Runnable done);
  }

  /** Each seat's report in each round, so that the log can be checked against it. */
  static SubmitRequest report(int seat, int round) {
    int low = (37 * seat + 11 * round) % 91;
    return SubmitRequest.newBuilder()
        .setRound(round)
        .setReport(Interval.newBuilder().setLow(low).setHigh(low + 8))
        .build();
  }
}
