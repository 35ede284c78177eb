package io.whereabouts.server.faults;

import com.google.common.collect.Lists;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionRegistry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.LongStream;

/** One seed: a session with its host and players, played to its end and audited. */
public final class Scenario {
  private static final long STORM_MILLIS = 60_000;
  private static final long LONGEST_MILLIS = 600_000;
  private static final int MOST_COHORTS = 12;

  private final SimulatedServer server;
  private final Kind kind;
  private final SessionFile file;
  private final SimulatedHost host;

  private Scenario(long seed) {
    kind = Kind.of(seed);
    server = new SimulatedServer(seed, kind);
    file = kind.file(seed, server);
    host = new SimulatedHost(server, kind, file);
  }

  /** Runs the seeds from the first argument up to the second, and prints what they dealt. */
  public static void main(String[] args) {
    Map<String, Long> all = new ConcurrentSkipListMap<>();
    LongStream.range(Long.parseLong(args[0]), Long.parseLong(args[1]))
        .parallel()
        .forEach(
            seed -> run(seed).forEach((what, count) -> all.merge(what, (long) count, Long::sum)));
    all.forEach((what, count) -> System.out.printf("%,12d  %s%n", count, what));
  }

  /** Returns counts of what happened, or throws with the seed. */
  public static Map<String, Integer> run(long seed) {
    try {
      return new Scenario(seed).play();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "Seed %d failed: %s. Run it again with: scripts/faults simulate %d %d"
              .formatted(seed, e.getMessage(), seed, seed + 1),
          e);
    }
  }

  private Map<String, Integer> play() {
    boolean rested = false;
    while (!server.isCalm() || !host.isDone()) {
      server.clock.pass(1_000);
      server.auditor.throwAnyFinding();
      if (server.strikes("crash", 0.05)) {
        server.crash();
      }
      if (server.strikes("frozen process", 0.02)) {
        server.clock.freezeFor(server.random.nextInt(20_000));
      }
      server.setCalm(
          server.isNight()
              || server.elapsed() > (kind == Kind.HOMEWORK ? HomeworkWeek.END : STORM_MILLIS));
      rested |= server.isNight() && server.holdsNothing();
      Auditor.require(server.elapsed() < LONGEST_MILLIS, "the session cannot finish");
    }
    Auditor.require(rested || kind != Kind.HOMEWORK, "the homework stayed in memory all night");
    // What is audited last must have come from the store.
    server.crash();
    server.clock.pass(16_000);
    collect();
    Auditor.require(server.disk.list().size() == 1, "one request made two sessions");
    List<String> differences =
        Verification.of(() -> server.disk.read(code()), Mechanisms.builtIn()).differences();
    Auditor.require(differences.isEmpty(), "the log does not verify: %s", differences);
    server.faults.putAll(server.auditor.conclude());
    server.faults.put(
        "rounds replayed with other draws",
        DrawAudit.check(Lists.newArrayList(server.disk.read(code()))));
    return server.faults;
  }

  private void collect() {
    HostView last = now(sessions -> sessions.find(code()).thenCompose(LiveSession::viewAsHost));
    server.auditor.sawAtLast(last, file.plan());
    for (Map.Entry<List<Integer>, GetRoundResponse> round :
        now(sessions ->
                sessions.find(code()).thenCompose(session -> session.asHost(Scenario::allRounds)))
            .entrySet()) {
      server.auditor.scored(round.getKey().get(0), round.getKey().get(1), round.getValue());
    }
    for (String token : server.auditor.tokens()) {
      server.auditor.sawOwnAtLast(
          now(
              sessions ->
                  sessions.findByToken(token).thenCompose(session -> session.viewAsPlayer(token))),
          now(
              sessions ->
                  sessions
                      .findByToken(token)
                      .thenCompose(
                          session -> session.asPlayer(token, player -> player.resultsAfter(0)))));
    }
  }

  private <T> T now(Function<SessionRegistry, CompletableFuture<T>> call) {
    List<T> answer = new ArrayList<>();
    server.call(call, answer::add, reply -> {});
    server.clock.pass(100);
    server.auditor.throwAnyFinding();
    Auditor.require(!answer.isEmpty(), "a finished session does not answer");
    return answer.get(0);
  }

  /** By cohort and round. The host's view of homework does not list its cohorts. */
  private static Map<List<Integer>, GetRoundResponse> allRounds(HostCalls calls) {
    Map<List<Integer>, GetRoundResponse> rounds = new LinkedHashMap<>();
    for (int cohort = 0; cohort <= MOST_COHORTS; cohort++) {
      try {
        for (int round = 1; ; round++) {
          rounds.put(List.of(cohort, round), calls.round(cohort, round));
        }
      } catch (Refusal end) {
        Auditor.require(end.reason() == Refusal.Reason.NOT_FOUND, "%s", end);
      }
    }
    return rounds;
  }

  private String code() {
    return host.code();
  }
}
