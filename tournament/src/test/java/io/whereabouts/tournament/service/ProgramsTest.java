package io.whereabouts.tournament.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.util.concurrent.Uninterruptibles;
import io.grpc.ManagedChannel;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.whereabouts.bots.remote.RemoteBot;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.client.Patience;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetPracticeMatchRequest;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.PracticeResult;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.NobodyConnectedException;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.practice.Practice;
import io.whereabouts.tournament.standings.Standings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Entrants that play over the API. */
@Timeout(120)
class ProgramsTest {
  private static final String FILE =
      "{seed: 1, matches: 3, rounds: 4, group_size: 3, step: 0.000001, mechanisms:"
          + " [midpoint-mean]}";

  @TempDir Path folder;
  private Tournament tournament;
  private boolean forPractice;
  private Practice practice;
  private io.grpc.Server server;
  private ManagedChannel channel;
  private WhereaboutsClient client;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private void open(String file, String... remote) throws IOException {
    List<Entrant> entrants =
        new ArrayList<>(List.of(new Entrant.BuiltIn("truthful"), new Entrant.BuiltIn("random")));
    Stream.of(remote).forEach(name -> entrants.add(new Entrant.Program(name, "", folder)));
    tournament =
        new Tournament(TournamentFile.read(file, Mechanisms.builtIn()), entrants, "", folder);
    practice = forPractice ? new Practice(tournament) : null;
    String name = InProcessServerBuilder.generateName();
    server =
        InProcessServerBuilder.forName(name)
            .addServices(
                TournamentServer.services(
                    tournament.registry(),
                    new StandingsPublisher(tournament, practice),
                    new AccessControl("", Set.of(), new RateLimits(System::currentTimeMillis)),
                    Runnable::run))
            .build()
            .start();
    channel = InProcessChannelBuilder.forName(name).build();
    client = WhereaboutsClient.over(channel, Patience.DEFAULT);
  }

  private void close() throws IOException {
    if (practice != null) {
      practice.close();
    }
    channel.shutdownNow();
    server.shutdownNow();
    tournament.close();
  }

  @AfterEach
  void stop() throws IOException {
    threads.shutdownNow();
    close();
  }

  private String token(String name) {
    return tournament.registry().remoteTokens().get(name);
  }

  private void launch(String name, Supplier<Strategy> bots) throws InterruptedException {
    RemoteBot bot = RemoteBot.join(client, token(name), name, bots, 1);
    var unused =
        threads.submit(
            () -> {
              bot.play();
              return null;
            });
  }

  private Future<List<Standings.Row>> play() {
    Tournament own = tournament;
    return threads.submit(
        () -> {
          own.registry().gather("", folder);
          own.play(4, (done, all) -> {});
          return own.publish();
        });
  }

  /** The seat's view once a round after this one is open. */
  private static PlayerView turnAfter(int round, PlayerClient player) throws InterruptedException {
    ProgramRegistry.waitWhile(
        60_000,
        () -> {
          try {
            return player.view().getProgress().getRound() <= round;
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
        });
    return player.view();
  }

  private GetMatchRequest match(String entrant, String opponent, int number) {
    return GetMatchRequest.newBuilder()
        .setMechanism("midpoint-mean")
        .setEntrant(entrant)
        .setOpponent(opponent)
        .setMatch(number)
        .build();
  }

  @Test
  void programsMeetTheCommonDealsOnceEachWithAFreshBot() throws Exception {
    open(FILE, "a", "b", "c");
    Map<String, Queue<Object>> seen = new HashMap<>();
    for (String name : List.of("a", "b", "c")) {
      Queue<Object> own = new ConcurrentLinkedQueue<>();
      seen.put(name, own);
      launch(
          name,
          () -> {
            AtomicInteger rounds = new AtomicInteger();
            return situation -> {
              own.add(situation.known());
              return rounds.incrementAndGet() == situation.round()
                      && situation.history().size() == situation.round() - 1
                  ? situation.known()
                  : null;
            };
          });
    }

    List<Standings.Row> rows = play().get();

    // Three matches each against the field, two built-in strategies and two programs.
    seen.values().forEach(own -> assertThat(own).hasSize(5 * 3 * 4).doesNotHaveDuplicates());
    assertThat(seen.get("a")).filteredOn(seen.get("b")::contains).hasSize(3 * 3 * 4);
    assertThat(rows)
        .filteredOn(row -> row.entrant().length() == 1)
        .hasSize(3)
        .allMatch(row -> row.crashes() == 0 && row.gain().value() == 0);
    assertThat(tournament.replay(match("a", "c", 1)).round(1).getNamesList()).contains("a", "c");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Head to head")
        .doesNotContain("population");
    assertThatThrownBy(() -> tournament.replay(match("truthful", "a", 1)))
        .hasMessageContaining("cannot be copied");
  }

  @Test
  void programsMeetOneAnotherAndSeeEachOthersIntervals() throws Exception {
    open(
        FILE.replace(
            "seed: 1",
            "seed: 1, field: entrants, head_to_head: no, information: intervals, drift: 3"),
        "a",
        "b",
        "c",
        "d");
    Queue<Object> seen = new ConcurrentLinkedQueue<>();
    for (String name : List.of("a", "b", "c", "d")) {
      launch(
          name,
          () ->
              situation -> {
                seen.add(situation.known());
                return situation.othersKnown().size() == 2 && situation.drift().isPresent()
                    ? situation.known()
                    : null;
              });
    }

    assertThat(play().get()).hasSize(6).allMatch(row -> row.crashes() + row.timeouts() == 0);
    assertThat(seen).hasSize(4 * 3 * 4).doesNotHaveDuplicates();
    assertThat(tournament.replay(match("a", "", 3)).round(4).getNamesList()).contains("a");
  }

  @Test
  void withNobodyConnectedNothingIsPlayedOrRevealed() throws Exception {
    open(FILE.replace("seed: 1", "seed: 1, seconds_to_connect: 0"), "a", "b");

    assertThatThrownBy(() -> play().get()).hasCauseInstanceOf(NobodyConnectedException.class);
    assertThat(tournament.matchLog.hasBegun()).isFalse();
    assertThat(folder).isDirectoryNotContaining("glob:**{seed.txt,standings.csv}");
  }

  @Test
  void whenEveryRemoteEntrantDropsTheMatchIsVoidAndPlayStops() throws Exception {
    open(
        FILE.replace("seed: 1", "seed: 1, seconds_to_connect: 0, seconds_per_round: 2.5"),
        "a",
        "b");
    client.resume(token("a"));
    client.resume(token("b"));

    assertThatThrownBy(() -> play().get()).hasCauseInstanceOf(NobodyConnectedException.class);
    assertThat(tournament.matchLog.size()).isZero();
  }

  @Test
  void eachTimeAProgramConnectsForPracticeItPlaysOnOtherDealsAndCanSeeTheReplay() throws Exception {
    String file = FILE.replace("[midpoint-mean]", "[midpoint-mean, constant], field: [extreme]");
    forPractice = true;
    open(file, "a", "b");
    String token = token("a");
    List<io.whereabouts.rules.street.Interval> seen = new ArrayList<>();
    Strategy lateMistake =
        situation -> {
          seen.add(situation.known());
          return situation.round() == 4
              ? io.whereabouts.rules.street.Interval.of("0", "99")
              : situation.known();
        };
    // One that was stopped halfway does not hold up the next.
    turnAfter(0, client.resume(token));
    RemoteBot.join(client, token, "a", () -> lateMistake, 1).play();
    RemoteBot.join(client, token, "a", () -> lateMistake, 1).play();

    assertThat(seen).hasSize(2 * 2 * 4).doesNotHaveDuplicates();
    assertThat(practice.of(token).list().getMatchesList())
        .allMatch(match -> match.getFaults() == 1 && match.getFirstFault().startsWith("Round 4"))
        .extracting(PracticeResult::getNumber, PracticeResult::getMechanism)
        .containsExactly(
            tuple(4, "constant"),
            tuple(3, "midpoint-mean"),
            tuple(2, "constant"),
            tuple(1, "midpoint-mean"));
    var wanted = GetPracticeMatchRequest.newBuilder().setNumber(1).setRound(2).build();
    var replay = practice.of(token).replay(wanted);
    assertThat(replay.getNamesList()).containsExactlyInAnyOrder("a", "extreme", "extreme");
    assertThat(replay.getSeats(replay.getSeat() - 1).getKnown().getLow())
        .isEqualTo(seen.get(1).low().toDouble());
    assertThatThrownBy(() -> practice.of(token("b")).replay(wanted))
        .hasMessageContaining("no practice match");
    // A program that skips Join gets a new practice too.
    assertThat(client.resume(token).view().getProgress().getPhase())
        .isNotEqualTo(Phase.PHASE_FINISHED);
    close();

    assertThat(MatchLog.hasBegunIn(folder)).isFalse();
    forPractice = false;
    open(file.replace("seed: 1", "seed: 1, seconds_to_connect: 0"), "a", "b");
    PlayerClient player = client.resume(token);
    var unused = play();
    PlayerView first = turnAfter(0, player);
    assertThat(first.getProgress().getRound()).isEqualTo(9);
    assertThat(seen)
        .noneMatch(known -> known.low().toDouble() == first.getTurn().getKnown().getLow());
  }

  @Test
  void aDealIsRevealedToNobodyUntilEveryProgramHasReportedOnIt() throws Exception {
    open(FILE.replace("seed: 1", "seed: 1, seconds_per_round: 100"), "quick", "slow");
    PlayerClient quick = client.resume(token("quick"));
    PlayerClient slow = client.resume(token("slow"));
    var unused = play();
    Interval known = turnAfter(0, quick).getTurn().getKnown();
    assertThat(turnAfter(0, slow).getTurn().getKnown()).isEqualTo(known);

    quick.submit(1, known);

    assertThat(quick.submit(1, known)).isEqualTo(known);
    assertThatThrownBy(() -> quick.submit(1, Interval.getDefaultInstance()))
        .hasMessageContaining("final");
    assertThat(quick.view().hasLastResult()).isFalse();
    assertThat(quick.resultsAfter(0)).isEmpty();
    assertThat(new StandingsPublisher(tournament).standings().getSeed()).isEmpty();
    assertThatThrownBy(() -> tournament.replay(match("quick", "", 1)))
        .hasMessageContaining("not over");
    assertThatThrownBy(() -> client.resume("guess")).hasMessageContaining("no entrant's token");
    slow.submit(1, known);
    assertThat(turnAfter(1, quick).getLastResult().getOwn().getKnown()).isEqualTo(known);
  }

  @Test
  void anInterruptedMatchIsPlayedAgainOnFreshDealsWithTheSameTokens() throws Exception {
    open(FILE, "a");
    String token = token("a");
    PlayerClient before = client.resume(token);
    Future<?> cut = play();
    PlayerView first = turnAfter(0, before);
    cut.cancel(true);
    close();

    open(FILE, "a");
    PlayerClient after = client.resume(token);
    assertThat(after.view().getVersion()).isGreaterThan(first.getVersion());
    Future<?> resumed = play();
    PlayerView again = turnAfter(0, after);
    launch("a", () -> Situation::known);
    resumed.get();

    assertThat(again.getProgress().getMatchStart()).isEqualTo(5);
    assertThat(again.getTurn().getKnown()).isNotEqualTo(first.getTurn().getKnown());
    assertThat(tournament.replay(match("a", "", 1)).round(1).getSeats(0).getKnown())
        .isEqualTo(again.getTurn().getKnown());
    assertThat(Files.readString(folder.resolve("report.html"))).contains("Interruptions: 1.");
  }

  @Test
  void eachFaultIsCountedAsItselfAndTheNextMatchIsUnspoiled() throws Exception {
    open(
        FILE.replace("seed: 1", "seed: 1, seconds_per_round: 2, seconds_to_connect: 0"),
        "faulty",
        "absent");
    AtomicInteger matches = new AtomicInteger();
    CountDownLatch never = new CountDownLatch(1);
    client.resume(token("faulty"));
    launch(
        "faulty",
        () -> {
          int match = matches.incrementAndGet();
          return situation -> {
            if (match == 1 && situation.round() == 2) {
              Uninterruptibles.awaitUninterruptibly(never);
            }
            if (match == 2 && situation.round() == 1) {
              throw new IllegalStateException("As planned.");
            }
            return match == 2 && situation.round() < 4
                ? io.whereabouts.rules.street.Interval.of("0", "99")
                : situation.known();
          };
        });

    List<Standings.Row> rows = play().get();
    never.countDown();

    assertThat(rows.subList(2, 4))
        .extracting(
            Standings.Row::entrant,
            Standings.Row::timeouts,
            Standings.Row::crashes,
            Standings.Row::invalid)
        .containsExactly(tuple("faulty", 3L, 1L, 2L), tuple("absent", 12L, 0L, 0L));
    assertThat(rows.get(3).loss().value()).isEqualTo(100);
    assertThat(tournament.replay(match("faulty", "", 2)).round(1).getFaultsList())
        .containsExactly("", "crash", "");
    assertThatThrownBy(() -> tournament.replay(match("absent", "truthful", 1)))
        .hasMessageContaining("not played");
  }
}
