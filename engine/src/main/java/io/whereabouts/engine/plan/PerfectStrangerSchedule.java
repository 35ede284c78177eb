package io.whereabouts.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Schedules rounds in which no two people ever share a group twice. */
final class PerfectStrangerSchedule {
  private static final int RESTARTS = 60;
  private static final int STEPS_PER_ROUND = 20_000;

  private final int people;
  private final int size;
  private final boolean[][] met;
  private final List<List<Integer>> rounds = new ArrayList<>();
  private int steps;

  private PerfectStrangerSchedule(int people, int size) {
    this.people = people;
    this.size = size;
    met = new boolean[people][people];
  }

  /**
   * As many of the rounds wanted as it can find, each a list of everybody to be cut into groups.
   * For pairs that is all there are. For larger groups no general method is known, so it may fall
   * short.
   */
  static List<List<Integer>> schedule(int people, int size, int wanted) {
    if (size == 1) {
      return Collections.nCopies(wanted, IntStream.range(0, people).boxed().toList());
    }
    int possible = Math.min(wanted, people < size * size ? 1 : (people - 1) / (size - 1));
    if (size == 2) {
      return IntStream.range(0, possible).mapToObj(round -> circle(people, round)).toList();
    }
    List<List<Integer>> best = List.of();
    Random random = new Random(1);
    for (int restart = 0; restart < RESTARTS && best.size() < possible; restart++) {
      PerfectStrangerSchedule trial = new PerfectStrangerSchedule(people, size);
      if (restart == 0) {
        trial.addLines();
      }
      trial.search(possible, random);
      best = trial.rounds.size() > best.size() ? trial.rounds : best;
    }
    return best.subList(0, Math.min(possible, best.size()));
  }

  /** One person stays put while the others go round a table. */
  private static List<Integer> circle(int people, int round) {
    int table = people - 1;
    List<Integer> order = new ArrayList<>(List.of(table, round));
    for (int apart = 1; apart < people / 2; apart++) {
      order.addAll(List.of((round + apart) % table, (round - apart + table) % table));
    }
    return order;
  }

  /** People stand in rows, and each round's groups are the lines of one slope across them. */
  private void addLines() {
    int groups = people / size;
    for (int slope = 0; slope < groups; slope++) {
      List<Integer> order = new ArrayList<>();
      boolean fresh = true;
      for (int place = 0; place < people; place++) {
        int person = place % size * groups + (place / size + slope * (place % size)) % groups;
        fresh &= fits(order, person);
        order.add(person);
      }
      if (fresh) {
        add(order);
      }
    }
  }

  private void search(int wanted, Random random) {
    while (rounds.size() < wanted) {
      List<Integer> waiting = new ArrayList<>(IntStream.range(0, people).boxed().toList());
      Collections.shuffle(waiting, random);
      List<Integer> order = new ArrayList<>();
      steps = 0;
      if (!fill(order, waiting, 0)) {
        return;
      }
      add(order);
    }
  }

  private boolean fill(List<Integer> order, List<Integer> waiting, int from) {
    // Somebody has to begin the next group, and it makes no difference who.
    boolean begins = order.size() % size == 0;
    for (int index = begins ? 0 : from;
        index < (begins ? Math.min(1, waiting.size()) : waiting.size())
            && steps++ < STEPS_PER_ROUND;
        index++) {
      if (fits(order, waiting.get(index))) {
        order.add(waiting.remove(index));
        if (fill(order, waiting, index)) {
          return true;
        }
        waiting.add(index, order.remove(order.size() - 1));
      }
    }
    return waiting.isEmpty();
  }

  private boolean fits(List<Integer> order, int person) {
    return order.subList(order.size() - order.size() % size, order.size()).stream()
        .noneMatch(other -> met[person][other]);
  }

  private void add(List<Integer> order) {
    for (int one = 0; one < people; one++) {
      for (int other = one - one % size; other < one - one % size + size; other++) {
        met[order.get(one)][order.get(other)] = true;
      }
    }
    rounds.add(order);
  }
}
