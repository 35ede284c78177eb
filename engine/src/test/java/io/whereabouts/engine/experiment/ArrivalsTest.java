package io.whereabouts.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Who plays online, as people arrive and finish reading in any order. */
class ArrivalsTest {
  private static final int SEEDS = 200;
  private static final String TWO_ARMS = "treatments: [{name: a}, {name: b, payoff: cost}]";

  /** An online session with no quiz, whose subjects are known by their seats. */
  private static final class Arrivals {
    final List<Integer> reading = new ArrayList<>();
    final Set<Integer> absent = new HashSet<>();
    final Map<Integer, Cell> cells = new HashMap<>();
    final List<Cell> groups = new ArrayList<>();
    private final List<String> tokens = new ArrayList<>();
    private final List<Entry> log = new ArrayList<>();
    private Session session;
    private long now;

    Arrivals(String keys) {
      SessionFile file =
          SessionFile.read(
              "{experiment: online, quiz: no, seconds_in_lobby: none, seconds_per_round: none, "
                  + keys
                  + "}",
              Mechanisms.builtIn());
      assertThat(file.problems()).isEmpty();
      Created created = Created.newBuilder().setCode("C").setSalt("s").setPlan(file.plan()).build();
      session = Session.create(created, "", now, Mechanisms.builtIn());
      tick();
    }

    int arrive() {
      String id = "subject-number-" + tokens.size();
      JoinRequest request =
          JoinRequest.newBuilder().setSubject(true).setOutsideId(id).setJoinKey(id).build();
      String token = session.join(request, now);
      tokens.add(token);
      session.asPlayer(token, now).asSubject().consent(true);
      reading.add(tokens.size());
      tick();
      return tokens.size();
    }

    void finish(int seat) {
      reading.remove((Integer) seat);
      absent.remove(seat);
      session.asPlayer(tokens.get(seat - 1), now).asSubject().finishReading();
      tick();
    }

    void remove(int seat) {
      reading.remove((Integer) seat);
      session.asHost(now).remove(seat);
      tick();
    }

    void restart() {
      session = Session.replay(log.iterator(), Mechanisms.builtIn());
      tick();
    }

    List<Integer> at(Stage stage) {
      return IntStream.rangeClosed(1, tokens.size())
          .filter(seat -> session.views(now).player(seat).getSubject().getStage() == stage)
          .boxed()
          .toList();
    }

    private void tick() {
      session.setPresence(seat -> !absent.contains(seat), () -> false);
      session.tick(now += 1_000);
      for (Entry entry : session.takeUnstored()) {
        log.add(entry);
        Event event = entry.event();
        if (event.hasConsented()) {
          Consented to = event.getConsented();
          cells.put(to.getSeat(), new Cell(to.getTreatment(), to.getOrder()));
        } else if (event.hasGroupFormed()) {
          groups.add(cells.get(event.getGroupFormed().getSeats(0)));
        }
      }
    }
  }

  private record Design(String keys, int seats, List<Integer> sizes, int orders) {
    static Design draw(Random random) {
      int size = 2 + random.nextInt(2);
      boolean unequal = random.nextInt(5) == 0;
      List<Integer> sizes =
          IntStream.range(0, 1 + random.nextInt(3))
              .mapToObj(treatment -> unequal ? size + treatment : size)
              .toList();
      int seats =
          unequal
              ? sizes.stream().mapToInt(each -> each).sum() * (1 + random.nextInt(3))
              : size * (1 + random.nextInt(9));
      int orders = 1 + random.nextInt(2);
      return new Design(
          "seed: %d, seats: %d, order: %s, blocks: [{rounds: 1}, {rounds: 2}], treatments: %s"
              .formatted(
                  random.nextInt(),
                  seats,
                  orders == 2 ? "counterbalanced" : "fixed",
                  sizes.stream().map(each -> "{group_size: " + each + "}").toList()),
          seats,
          sizes,
          orders);
    }
  }

  @Test
  void whenExactlyTheSeatsComeAndPassAllPlayInBalanceAndNoReadyGroupWaits() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7_919L);
      Design design = Design.draw(random);
      String which = "seed " + seed + ": " + design.keys;
      Arrivals arrivals = new Arrivals(design.keys);
      double rush = 0.1 + 0.8 * random.nextDouble();
      List<Integer> slow = new ArrayList<>();

      for (int come = 0; come < design.seats || !arrivals.reading.isEmpty(); ) {
        List<Integer> quick = arrivals.reading.stream().filter(s -> !slow.contains(s)).toList();
        if (come < design.seats && (quick.isEmpty() || random.nextDouble() < rush)) {
          int seat = arrivals.arrive();
          come++;
          switch (random.nextInt(16)) {
            case 0, 1 -> slow.add(seat);
            case 2 -> arrivals.absent.add(seat);
            case 3 -> arrivals.restart();
            case 4 -> {
              // Somebody who does not pass is made up for by one more arrival.
              arrivals.remove(seat);
              come--;
            }
            default -> {}
          }
        } else {
          List<Integer> next = quick.isEmpty() ? arrivals.reading : quick;
          arrivals.finish(next.get(random.nextInt(next.size())));
          counts(arrivals.at(Stage.STAGE_LOBBY), arrivals.cells::get)
              .forEach(
                  (cell, waiting) ->
                      assertThat(waiting).as(which).isLessThan(design.sizes.get(cell.treatment())));
        }
      }

      assertThat(arrivals.at(Stage.STAGE_PLAYING)).as(which).hasSize(design.seats);
      assertEven(counts(arrivals.groups, Cell::treatment), design.sizes.size(), which);
      for (int treatment = 0; treatment < design.sizes.size(); treatment++) {
        int own = treatment;
        List<Cell> groups = arrivals.groups.stream().filter(c -> c.treatment() == own).toList();
        assertEven(counts(groups, Cell::order), design.orders, which);
      }
    }
  }

  @Test
  void slowReadersHoldBackOnlyThoseWhomTheyNeedToMakeWholeGroups() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7_919L);
      Arrivals arrivals = new Arrivals("seats: 60, group_size: 3, seed: " + seed + ", " + TWO_ARMS);
      for (int come = 0; come < 60; come++) {
        int seat = arrivals.arrive();
        if (random.nextInt(15) > 0) {
          arrivals.finish(seat);
        }
      }

      int held =
          counts(arrivals.reading, arrivals.cells::get).values().stream()
              .mapToInt(slow -> Math.floorMod(-slow, 3))
              .sum();
      assertThat(arrivals.at(Stage.STAGE_LOBBY)).as("seed %d", seed).hasSize(held);
      List.copyOf(arrivals.reading).forEach(arrivals::finish);
      assertThat(arrivals.at(Stage.STAGE_PLAYING)).as("seed %d", seed).hasSize(60);
    }
  }

  @Test
  void aReaderWhoNeverFinishesIsPassedByEveryGroupAndTiltsNoBalance() {
    Arrivals arrivals = new Arrivals("group_size: 3, seed: 1, " + TWO_ARMS);
    arrivals.arrive();

    for (int group = 1; group <= 10; group++) {
      IntStream.range(0, 3).forEach(member -> arrivals.finish(arrivals.arrive()));
      assertThat(arrivals.groups).hasSize(group);
      assertEven(counts(arrivals.groups, Cell::treatment), 2, "group " + group);
    }
  }

  @Test
  void aSpareTakesThePlaceOfAReaderWhoHasGone() {
    Arrivals arrivals = new Arrivals("seats: 6, group_size: 3, seed: 1, " + TWO_ARMS);
    int gone = arrivals.arrive();
    arrivals.absent.add(gone);

    IntStream.range(0, 6).forEach(come -> arrivals.arrive());
    List.copyOf(arrivals.reading.subList(1, 7)).forEach(arrivals::finish);

    assertThat(arrivals.at(Stage.STAGE_PLAYING)).hasSize(6);
    assertThat(arrivals.at(Stage.STAGE_DONE)).containsExactly(gone);
  }

  @Test
  void aSteadyStreamOfReadersKeepsTheTreatmentsInStep() {
    Arrivals arrivals = new Arrivals("group_size: 3, seed: 1, " + TWO_ARMS);
    for (int come = 0; come < 90; come++) {
      arrivals.arrive();
      if (come >= 5) {
        arrivals.finish(arrivals.reading.get(0));
      }
      Map<Integer, Integer> groups = counts(arrivals.groups, Cell::treatment);
      assertThat(groups.getOrDefault(0, 0) - groups.getOrDefault(1, 0)).isBetween(-2, 2);
    }
  }

  private static <T, K> Map<K, Integer> counts(List<T> items, Function<T, K> key) {
    return items.stream().collect(Collectors.toMap(key, item -> 1, Integer::sum));
  }

  private static void assertEven(Map<Integer, Integer> counts, int kinds, String which) {
    List<Integer> all = IntStream.range(0, kinds).mapToObj(k -> counts.getOrDefault(k, 0)).toList();
    assertThat(Collections.max(all) - Collections.min(all)).as(which + all).isLessThan(2);
  }
}
