package io.whereabouts.bench;

import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.WatchRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Load on the {@link BareServer}. */
final class BareLoad {
  private BareLoad() {}

  /** Echoes a second, with one call under way on each connection. */
  static double echo(Child server, Setup setup, int each) throws IOException {
    try (Reactor reactor = new Reactor(server.port)) {
      List<Caller> callers = new ArrayList<>();
      setup.connect(
          reactor,
          Duration.ZERO,
          (player, caller, done) -> {
            callers.add(caller);
            // The second call opens gRPC-Web's second connection, which is not to be timed.
            echo(caller, 2, done);
          });
      int[] finished = {0};
      long start = System.nanoTime();
      callers.forEach(caller -> echo(caller, each, () -> finished[0]++));
      reactor.runUntil(() -> finished[0] == setup.players());
      return 1e9 * each * setup.players() / (System.nanoTime() - start);
    }
  }

  /** From one call to its message on every stream. */
  static Delays broadcast(Child server, Setup setup, int rounds, int bytes) throws IOException {
    try (Reactor reactor = new Reactor(server.port)) {
      Delays delays = new Delays();
      long period = Math.max(50_000_000, setup.periodNanos() / 5);
      long[] start = {0};
      int[] left = {rounds * setup.players()};
      setup.connect(
          reactor,
          Duration.ZERO,
          (player, caller, done) -> {
            int[] heard = {-1};
            caller.call(
                "Watch",
                "",
                WatchRequest.getDefaultInstance(),
                message -> {
                  if (++heard[0] == 0) {
                    done.run();
                  } else {
                    delays.add(heard[0], start[0] + heard[0] * period);
                    left[0]--;
                  }
                });
          });
      Caller trigger = new GrpcCaller(reactor);
      start[0] = System.nanoTime() + period;
      for (int round = 1; round <= rounds; round++) {
        reactor.at(
            start[0] + round * period,
            () ->
                trigger.call(
                    "Ready", "", ReadyRequest.newBuilder().setRound(bytes).build(), answer -> {}));
      }
      reactor.runUntil(() -> left[0] == 0);
      return delays;
    }
  }

  private static void echo(Caller caller, int times, Runnable done) {
    caller.call(
        "Submit",
        "BCDFGH.0123456789abcdef0123456789abcdef",
        Setup.report(1, times),
        answer -> {
          if (times == 1) {
            done.run();
          } else {
            echo(caller, times - 1, done);
          }
        });
  }
}
