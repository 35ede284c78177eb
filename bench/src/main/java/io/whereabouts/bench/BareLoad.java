package io.whereabouts.bench;

import com.google.common.base.Strings;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WhatIfRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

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

  /**
   * The same when each call also brings its caller a message of so many bytes on a stream, as a
   * report does.
   */
  static double echoAndPush(Child server, Setup setup, int each, int bytes) throws IOException {
    try (Reactor reactor = new Reactor(server.port)) {
      List<Runnable> starts = new ArrayList<>();
      int[] owed = {2 * each * setup.players()};
      WhatIfRequest request = WhatIfRequest.newBuilder().setRound(bytes).build();
      setup.connect(
          reactor,
          Duration.ZERO,
          (player, caller, done) -> {
            Runnable call =
                () -> caller.call("WhatIf", token(player), request, answer -> owed[0]--);
            starts.add(call);
            watch(
                caller,
                player,
                () -> echo(caller, 1, done),
                heard -> {
                  owed[0]--;
                  if (heard < each) {
                    call.run();
                  }
                });
          });
      long start = System.nanoTime();
      starts.forEach(Runnable::run);
      reactor.runUntil(() -> owed[0] == 0);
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
          (player, caller, done) ->
              watch(
                  caller,
                  player,
                  done,
                  heard -> {
                    delays.add(start[0] + heard * period);
                    left[0]--;
                  }));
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

  /** The first message says that the stream is open. The listener counts the rest, from 1. */
  private static void watch(Caller caller, int player, Runnable opened, IntConsumer listener) {
    int[] heard = {-1};
    caller.call(
        "Watch",
        token(player),
        WatchRequest.getDefaultInstance(),
        message -> {
          if (++heard[0] == 0) {
            opened.run();
          } else {
            listener.accept(heard[0]);
          }
        });
  }

  private static void echo(Caller caller, int times, Runnable done) {
    caller.call(
        "Submit",
        token(0),
        Setup.report(1, times),
        answer -> {
          if (times == 1) {
            done.run();
          } else {
            echo(caller, times - 1, done);
          }
        });
  }

  /** As long as a real one. */
  private static String token(int player) {
    return "BCDFGH." + Strings.padStart(Integer.toString(player), 32, '0');
  }
}
