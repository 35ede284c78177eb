package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Store;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three servers behind nginx, under each kind of fault. Its name keeps it out of the usual tests:
 * {@code scripts/faults cluster} runs it, and then has the auditor judge its transcripts.
 */
@Timeout(900)
class ClusterCampaign {
  private static final Path TRANSCRIPTS = Path.of("target/cluster-transcripts");
  private static final int TIMES = Integer.getInteger("times", 3);
  private static final long TAKEOVER_MILLIS = 10_000;

  private interface Step {
    void run(int server) throws Exception;
  }

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final List<RecordedPlayers> sessions = new ArrayList<>();
  private final List<AutoCloseable> open = new ArrayList<>();
  private PostgresCluster postgres;
  private String url;
  private ThreeServers servers;
  private WhereaboutsClient client;
  private Store logs;

  @BeforeEach
  void startPostgres() throws Exception {
    postgres = opened(new PostgresCluster());
    url = postgres.create();
  }

  @AfterEach
  void stop() throws Exception {
    for (int last = open.size() - 1; last >= 0; last--) {
      open.get(last).close();
    }
  }

  @Test
  void kills() throws Exception {
    play(server -> url);
    for (int time = 0; time < TIMES; time++) {
      strike("kill", time % 3, server -> servers.run(server).kill(), this::restart);
    }
    finish();
  }

  @Test
  void freezes() throws Exception {
    play(server -> url);
    for (int time = 0; time < TIMES; time++) {
      int joins = servers.joins(time % 3);
      strike(
          "freeze",
          time % 3,
          server -> servers.run(server).signal("STOP"),
          server -> {
            servers.run(server).signal("CONT");
            servers.awaitJoined(server, joins + 1);
          });
    }
    finish();
  }

  @Test
  void cutsFromTheDatabase() throws Exception {
    List<Firewall> links = new ArrayList<>();
    while (links.size() < 3) {
      links.add(opened(new Firewall(postgres.port, Duration.ofDays(1))));
    }
    play(server -> url.replace(":" + postgres.port, ":" + links.get(server).port()));
    for (int time = 0; time < TIMES; time++) {
      int joins = servers.joins(time % 3);
      strike(
          "cut",
          time % 3,
          server -> links.get(server).setCut(true),
          server -> {
            links.get(server).setCut(false);
            servers.awaitJoined(server, joins + 1);
          });
    }
    finish();
  }

  @Test
  void aRollingRestart() throws Exception {
    play(server -> url);
    for (int time = 0; time < TIMES; time++) {
      strike(
          "SIGTERM",
          time % 3,
          server -> servers.run(server).signal("TERM"),
          server -> {
            assertThat(servers.run(server).exit()).isEqualTo(143);
            restart(server);
          });
    }
    assertThat(servers.errors()).isEmpty();
    finish();
  }

  /** First a crash that is over within the leases, and then a failover that outlasts them. */
  @Test
  void aFailoverToASynchronousReplica() throws Exception {
    PostgresCluster replica = opened(postgres.replica());
    postgres.set("synchronous_standby_names", "*");
    url = url.replace(":" + postgres.port, ":" + postgres.port + ",127.0.0.1:" + replica.port);
    play(server -> url);
    long start = RecordedPlayers.now();
    postgres.crash();
    postgres.start();
    report("database restart", start, sessions, List.of());

    start = RecordedPlayers.now();
    postgres.crash();
    open.remove(postgres);
    Thread.sleep(7_000);
    replica.promote();
    report("failover after 7 s", start, sessions, List.of());
    for (int server = 0; server < 3; server++) {
      servers.awaitJoined(server, 2);
    }
    finish();
    // It is started only to be removed in the usual way.
    opened(postgres).start();
  }

  /** It takes minutes, since it waits for homework to leave memory and for retention's sweep. */
  @Test
  void idleSessionsAreGivenUpAndSweptOnce() throws Exception {
    servers = opened(new ThreeServers(folder, server -> url));
    WhereaboutsClient first = opened(WhereaboutsClient.connect(servers.url(0)));
    WhereaboutsClient second = opened(WhereaboutsClient.connect(servers.url(1)));
    HostClient host = first.host(ThreeServers.KEY);
    String homework = host.create("{homework: {}, rounds: 2}").getProgress().getCode();
    PlayerClient student = second.joinAsStudent(homework, "Ada", "s1", "");
    student.submit(1, Interval.newBuilder().setLow(10).setHigh(15).build());
    String expired = host.create("{seats: 2}").getProgress().getCode();
    second.join(expired, "Bo");
    host.end(expired);
    postgres.sql(
        url,
        "INSERT INTO retention VALUES (1, 7); INSERT INTO session_retention VALUES ('"
            + expired
            + "', 1, 0, 1, 7)");

    try (Connection database = postgres.connect(url);
        Statement sql = database.createStatement()) {
      while (servers.ownerOf(homework, database) >= 0) {
        Thread.sleep(500);
      }
      assertThat(student.view().getLastResult().getRound()).isEqualTo(1);
      assertThat(servers.ownerOf(homework, database)).isEqualTo(1);
      ResultSet swept =
          sql.executeQuery(
              "SELECT (SELECT count(*) FROM identities WHERE code = '"
                  + expired
                  + "'), count(*), sum(finished) FROM data_actions");
      swept.next();
      assertThat(List.of(swept.getInt(1), swept.getInt(2), swept.getInt(3)))
          .containsExactly(0, 1, 1);
    }
    assertThat(servers.errors()).isEmpty();
  }

  private <T extends AutoCloseable> T opened(T resource) {
    open.add(resource);
    return resource;
  }

  private void restart(int server) throws Exception {
    servers.start(server);
    servers.awaitJoined(server, 1);
  }

  private void play(IntFunction<String> database) throws Exception {
    servers = opened(new ThreeServers(folder, database));
    client = opened(servers.nginx.client());
    for (int server = 0; server < 3; server++) {
      addSession(server);
    }
  }

  private void addSession(int server) throws Exception {
    RecordedPlayers session = opened(new RecordedPlayers(servers.url(server), client));
    sessions.add(session);
    session.awaitProgress();
  }

  /**
   * The server's sessions must go on elsewhere before it is healed, and no other may be stopped.
   */
  private void strike(String name, int server, Step fault, Step heal) throws Exception {
    addSession(server);
    List<RecordedPlayers> own = new ArrayList<>();
    List<RecordedPlayers> others = new ArrayList<>();
    Map<RecordedPlayers, Long> outages = new HashMap<>();
    try (Connection database = postgres.connect(url)) {
      for (RecordedPlayers session : sessions) {
        (servers.ownerOf(session.code, database) == server ? own : others).add(session);
        outages.put(session, outages(session));
      }
      // Not to wait for anything: it makes the faults fall at all points of a commit and a lease.
      Thread.sleep(random.nextInt(500));
      long start = RecordedPlayers.now();
      fault.run(server);
      for (RecordedPlayers session : own) {
        while (outages(session) == outages.get(session)
            || servers.ownerOf(session.code, database) == server) {
          assertThat(RecordedPlayers.now() - start)
              .as("taken over: %s", servers.errors())
              .isLessThan(TAKEOVER_MILLIS);
          Thread.sleep(100);
        }
      }
      System.out.printf("%s: taken over in %d ms%n", name, RecordedPlayers.now() - start);
      report(name, start, own, others);
    }
    for (RecordedPlayers session : others) {
      assertThat(outages(session))
          .as("outages of another server's session")
          .isEqualTo(outages.get(session));
    }
    heal.run(server);
  }

  private void report(
      String name, long start, List<RecordedPlayers> own, List<RecordedPlayers> others)
      throws Exception {
    for (RecordedPlayers session : sessions) {
      session.awaitProgress();
    }
    System.out.printf(
        "%s: longest wait for a report, in ms: its sessions %s, the others %s%n",
        name,
        own.stream().map(session -> session.longestWaitSince(start)).toList(),
        others.stream().map(session -> session.longestWaitSince(start)).toList());
  }

  /** How often its log has given time back. */
  private long outages(RecordedPlayers session) {
    if (logs == null) {
      logs = opened(PostgresStorage.read(new PostgresUrl(url, null)));
    }
    return Streams.stream(logs.read(session.code))
        .filter(entry -> entry.event().hasInterrupted())
        .count();
  }

  private void finish() throws Exception {
    for (RecordedPlayers session : sessions) {
      session.awaitProgress();
    }
    for (RecordedPlayers session : sessions) {
      session.finish(servers.url(0), TRANSCRIPTS);
    }
    assertThat(Outcome.of("verify", "--database", url).result()).endsWith(" 0 failed.");
    System.out.print(servers.errors());
    assertThat(servers.errors()).doesNotContain("ERROR", "Exception");
  }
}
