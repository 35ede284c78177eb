package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.StatusRuntimeException;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RaceTest {
  private static final int RACES = 1000;
  private static final long SEED = 20_190_522;

  @Test
  void theLastReportTheDeadlineAndTheHostsAdvanceHaveOneOutcome(@TempDir Path folder)
      throws Exception {
    ExecutorService work = Executors.newFixedThreadPool(3);
    ExecutorService racers = Executors.newFixedThreadPool(3);
    Random random = new Random(SEED);
    Map<Integer, Boolean> acknowledged = new HashMap<>();
    try (ServerFixture fixture = new ServerFixture(folder, work)) {
      SessionFixture hosted =
          fixture.create(
              "seats: 2",
              "bots: truthful",
              "rounds: " + RACES,
              "seconds_per_round: 1",
              "seconds_per_reveal: none");
      PlayerFixture player = hosted.join("Ada");
      for (int race = 1; race <= RACES; race++) {
        int round = race;
        // A busy scheduler can keep one racer last for good, so now and then each has a head start.
        switch (race % 100) {
          case 1 -> isTaken(player, round);
          case 2 -> {
            fixture.clock.pass(1_000);
            hosted.progress();
          }
          case 3 -> hosted.advance(round, Phase.PHASE_REPORT);
          default -> {}
        }
        CyclicBarrier gun = new CyclicBarrier(3);
        Future<Boolean> report = racers.submit(afterGun(gun, random, () -> isTaken(player, round)));
        Future<?> deadline =
            racers.submit(
                afterGun(gun, random, Executors.callable(() -> fixture.clock.pass(1_000))));
        Future<?> host =
            racers.submit(
                afterGun(
                    gun,
                    random,
                    Executors.callable(() -> hosted.advance(round, Phase.PHASE_REPORT))));
        acknowledged.put(round, report.get());
        deadline.get();
        host.get();
        assertThat(hosted.progress())
            .extracting(Progress::getRound, Progress::getPhase)
            .containsExactly(round, Phase.PHASE_REVEAL);
        hosted.advance(round, Phase.PHASE_REVEAL);
      }

      List<RoundClosed> closings =
          hosted.log().stream().filter(Event::hasRoundClosed).map(Event::getRoundClosed).toList();
      assertThat(closings)
          .extracting(RoundClosed::getRound)
          .isEqualTo(IntStream.rangeClosed(1, RACES).boxed().toList());
      for (RoundClosed closed : closings) {
        assertThat(closed.getGroups(0).getMembers(1).hasReport())
            .as("round %d, seed %d", closed.getRound(), SEED)
            .isEqualTo(acknowledged.get(closed.getRound()));
      }
      assertThat(closings)
          .extracting(RoundClosed::getCloser)
          .as("each racer won some")
          .contains(Closer.CLOSER_REPORTS, Closer.CLOSER_DEADLINE, Closer.CLOSER_HOST);
      assertThat(hosted.verify()).isEqualTo(new Verification(RACES, List.of()));
    } finally {
      racers.shutdownNow();
      work.shutdownNow();
    }
  }

  /** A stagger of up to a fifth of a millisecond, so that no racer always wins. */
  private static <T> Callable<T> afterGun(CyclicBarrier gun, Random random, Callable<T> racer) {
    int stagger = random.nextInt(200_000);
    return () -> {
      gun.await();
      LockSupport.parkNanos(stagger);
      return racer.call();
    };
  }

  private static boolean isTaken(PlayerFixture player, int round) {
    try {
      player.submit(round, 41, 49);
      return true;
    } catch (StatusRuntimeException e) {
      assertThat(e).hasMessageStartingWith("FAILED_PRECONDITION: Too late");
      return false;
    }
  }
}
