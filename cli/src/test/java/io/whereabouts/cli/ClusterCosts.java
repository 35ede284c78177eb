package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.engine.Entry;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.Placement;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Storage;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures what a cluster costs, for {@code scripts/faults cluster-costs}. The two sides of each
 * ratio take turns, so that a machine whose speed drifts moves both.
 */
class ClusterCosts {
  private static final String KEY = "the-key-of-the-measurement";
  private static final int RUNS = 4;
  private static final int SESSIONS = 8;
  private static final int SEATS = 5;
  private static final int ROUNDS = 25;
  private static final int SESSIONS_IN_A_COMMIT = 50;
  private static final long WRITING_NANOS = 1_000_000_000L;

  /** How much was done in a second, and the CPU seconds that each took. */
  private record Cost(double rate, double cpu) {}

  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  @Test
  void forwarding(@TempDir Path folder) throws Exception {
    try (PostgresCluster postgres = new PostgresCluster();
        Installation jar = new Installation(folder)) {
      jar.setEnvironment("WHEREABOUTS_HOST_KEY", KEY);
      // Not as the tests start it, which is without the optimising compiler.
      List<String> serve =
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-jar",
              "whereabouts.jar",
              "serve",
              "--cluster",
              "--port",
              "0",
              "--database",
              postgres.create());
      List<Run> runs = List.of(jar.startProgram(serve), jar.startProgram(serve));
      List<ProcessHandle> servers = runs.stream().map(run -> run.process().toHandle()).toList();
      try (WhereaboutsClient owner =
              WhereaboutsClient.connect(runs.get(0).await("Listening on (\\S+) "));
          WhereaboutsClient other =
              WhereaboutsClient.connect(runs.get(1).await("Listening on (\\S+) "))) {
        for (int run = -2; run < RUNS; run++) {
          Cost direct = play(owner, owner, servers);
          Cost forwarded = play(owner, other, servers);
          double near = delay(owner, owner);
          double far = delay(owner, other);
          System.out.printf(
              "%s: forwarded ÷ direct: reports a second %.2f (%.0f ÷ %.0f), servers' CPU %.2f,"
                  + " median delay %.2f (%.2f ÷ %.2f ms)%n",
              run < 0 ? "warm-up" : "run",
              forwarded.rate / direct.rate,
              forwarded.rate,
              direct.rate,
              forwarded.cpu / direct.cpu,
              far / near,
              far,
              near);
        }
      }
    }
  }

  @Test
  void database() throws Exception {
    try (PostgresCluster postgres = new PostgresCluster()) {
      String shared = postgres.create();
      ProcessHandle postmaster;
      try (Connection connection = postgres.connect(shared);
          Statement sql = connection.createStatement();
          ResultSet row = sql.executeQuery("SELECT pg_backend_pid()")) {
        row.next();
        postmaster = ProcessHandle.of(row.getLong(1)).flatMap(ProcessHandle::parent).orElseThrow();
      }
      List<Storage> single =
          List.of(
              PostgresStorage.take(new PostgresUrl(postgres.create(), null), () -> KEY)
                  .orElseThrow());
      List<Storage> cluster =
          Stream.<Storage>generate(
                  () ->
                      ClusterStorage.join(new PostgresUrl(shared, null), KEY, () -> "")
                          .orElseThrow())
              .limit(6)
              .toList();
      for (int run = -1; run < RUNS; run++) {
        for (int events : new int[] {1, 20}) {
          Cost alone = write(single, events, postmaster);
          System.out.printf(
              "%s, %d a session: a single server %.0f events a second;",
              run < 0 ? "warm-up" : "run", events, alone.rate);
          for (int servers : new int[] {1, 3, 6}) {
            Cost cost = write(cluster.subList(0, servers), events, postmaster);
            System.out.printf(
                " %d in a cluster × %.2f (%.0f µs of its CPU each)",
                servers, cost.rate / alone.rate, cost.cpu * 1e6);
          }
          System.out.println();
        }
      }
      Stream.concat(single.stream(), cluster.stream()).forEach(Storage::close);
    }
  }

  /** Whole games, in which each player has a stream, reports and says that they are ready. */
  private Cost play(WhereaboutsClient owner, WhereaboutsClient entry, List<ProcessHandle> servers)
      throws Exception {
    List<Callable<Long>> games = new ArrayList<>();
    for (int session = 0; session < SESSIONS; session++) {
      String code = create(owner, SEATS);
      for (int seat = 0; seat < SEATS; seat++) {
        PlayerClient player = entry.joinAsBot(code, "", "load");
        games.add(() -> (long) player.watch(reporter(player)).getLastResult().getRound());
      }
    }
    return timed(games, servers);
  }

  private static String create(WhereaboutsClient owner, int seats) throws InterruptedException {
    return owner
        .host(KEY)
        .create(
            "{seats: %d, rounds: %d, seconds_per_round: none, seconds_per_reveal: none}"
                .formatted(seats, ROUNDS))
        .getProgress()
        .getCode();
  }

  private static PlayerListener reporter(PlayerClient player) {
    return new PlayerListener() {
      private int reported;
      private int ready;

      @Override
      public void onView(PlayerView view) throws InterruptedException {
        int round = view.getProgress().getRound();
        if (view.getProgress().getPhase() == Phase.PHASE_REPORT && reported < round) {
          player.submit(round, Interval.newBuilder().setLow(10).setHigh(15).build());
          reported = round;
        } else if (view.getProgress().getPhase() == Phase.PHASE_REVEAL && ready < round) {
          player.ready(round);
          ready = round;
        }
      }
    };
  }

  /** The median milliseconds of a call that writes nothing, made one at a time. */
  private static double delay(WhereaboutsClient owner, WhereaboutsClient entry)
      throws InterruptedException {
    PlayerClient player = entry.joinAsBot(create(owner, 2), "", "load");
    long[] nanos = new long[300];
    for (int call = 0; call < nanos.length; call++) {
      long start = System.nanoTime();
      player.view();
      nanos[call] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }

  /** Each server commits flat out, with no game behind it. */
  private Cost write(List<Storage> servers, int events, ProcessHandle postmaster) throws Exception {
    List<Entry> entries =
        Collections.nCopies(
            events,
            new Entry(
                Event.newBuilder().setAtMillis(1).setRequestId("r".repeat(40)).build(), null));
    List<Callable<Long>> writers = new ArrayList<>();
    for (Storage server : servers) {
      List<SessionSummary> sessions =
          IntStream.range(0, SESSIONS_IN_A_COMMIT)
              .mapToObj(
                  session ->
                      SessionSummary.newBuilder()
                          .setCode(UUID.randomUUID().toString().substring(24))
                          .setPhase(Phase.PHASE_FINISHED)
                          .build())
              .toList();
      if (server instanceof ClusterStorage member) {
        for (SessionSummary session : sessions) {
          member.owners().claim(session.getCode());
          member.owners().enter(new Placement(session.getCode(), session.getCode(), "", false));
        }
      }
      writers.add(
          () -> {
            long stored = 0;
            for (long start = System.nanoTime();
                System.nanoTime() - start < WRITING_NANOS;
                stored += events) {
              long before = stored;
              server
                  .store()
                  .append(
                      sessions.stream()
                          .map(session -> new Append(session, before, entries))
                          .toList());
            }
            return stored * sessions.size();
          });
    }
    return timed(writers, postmaster.children().toList());
  }

  private Cost timed(List<Callable<Long>> work, List<ProcessHandle> processes) throws Exception {
    long cpu = cpuNanos(processes);
    long start = System.nanoTime();
    long done = 0;
    for (Future<Long> part : threads.invokeAll(work)) {
      done += part.get();
    }
    assertThat(done).isPositive();
    return new Cost(
        done * 1e9 / (System.nanoTime() - start), (cpuNanos(processes) - cpu) / 1e9 / done);
  }

  private static long cpuNanos(List<ProcessHandle> processes) {
    return processes.stream()
        .mapToLong(process -> process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
        .sum();
  }
}
