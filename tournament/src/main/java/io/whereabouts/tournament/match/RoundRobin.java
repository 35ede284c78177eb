package io.whereabouts.tournament.match;

import io.whereabouts.rules.deal.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts up to 64 entrants into groups with one another, so that each has every seat equally often
 * and every two meet about equally often.
 *
 * <p>The entrants stand in a circle. With seven of them and groups of three, the offsets 0, 1 and 3
 * give the groups 013, 124, 235, 346, 450, 561 and 602. In such a cycle everyone has each seat
 * once, and two entrants meet once for each pair of offsets that are as far apart as they are. Each
 * cycle's offsets are chosen to favour the distances that have come up least.
 */
final class RoundRobin {
  private static final int PASSES = 3;

  /** Groups with no entrant in common, which can play at once. */
  private record Wave(List<Integer> offsets, List<Integer> starts) {}

  private final List<Integer> circle;
  private final List<Wave> waves = new ArrayList<>();

  /** By distance round the circle, how often two entrants have met so far. */
  private final long[] met;

  /** Each entrant plays {@code matches}, which is a multiple of the group's size. */
  RoundRobin(int entrants, int groupSize, int matches, String seed) {
    Dice dice = new Dice(seed, "round robin", 0, 0);
    circle = dice.shuffled(IntStream.range(0, entrants).boxed().toList());
    met = new long[entrants];
    for (int cycle = 0; cycle < matches / groupSize; cycle++) {
      addWaves(offsets(groupSize, dice));
    }
  }

  int waves() {
    return waves.size();
  }

  /** The groups of a wave, each as the entrants in its seats. */
  List<List<Integer>> groups(int wave) {
    Wave own = waves.get(wave);
    return own.starts.stream()
        .map(
            start ->
                own.offsets.stream()
                    .map(offset -> circle.get((start + offset) % met.length))
                    .toList())
        .toList();
  }

  /** The wave in which an entrant plays its match of this number, from 0. */
  int waveOf(int entrant, int match) {
    return IntStream.range(0, waves.size())
        .filter(wave -> groups(wave).stream().anyMatch(group -> group.contains(entrant)))
        .skip(match)
        .findFirst()
        .orElseThrow();
  }

  /** Adds the best offset for each seat in turn, and then tries each one's alternatives. */
  private List<Integer> offsets(int groupSize, Dice dice) {
    List<Integer> candidates = dice.shuffled(circle);
    List<Integer> chosen = new ArrayList<>();
    for (int turn = 0; turn < PASSES * groupSize; turn++) {
      if (chosen.size() == groupSize) {
        count(chosen.remove(0), chosen, -1);
      }
      int best = -1;
      long least = Long.MAX_VALUE;
      for (int candidate : candidates) {
        if (!chosen.contains(candidate)) {
          long growth = count(candidate, chosen, 1);
          count(candidate, chosen, -1);
          if (growth < least) {
            least = growth;
            best = candidate;
          }
        }
      }
      count(best, chosen, 1);
      chosen.add(best);
    }
    return chosen;
  }

  /** Adds or takes back an offset's meetings. Returns the change in the sum of their squares. */
  private long count(int offset, List<Integer> others, int change) {
    long growth = 0;
    for (int other : others) {
      growth += count(Math.floorMod(offset - other, met.length), change);
      growth += count(Math.floorMod(other - offset, met.length), change);
    }
    return growth;
  }

  private long count(int distance, int change) {
    met[distance] += change;
    return 2L * change * met[distance] - 1;
  }

  private void addWaves(List<Integer> offsets) {
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, met.length).boxed().toList());
    while (!waiting.isEmpty()) {
      List<Integer> starts = new ArrayList<>();
      long busy = 0;
      for (int start : waiting) {
        long members = 0;
        for (int offset : offsets) {
          members |= 1L << ((start + offset) % met.length);
        }
        if ((busy & members) == 0) {
          busy |= members;
          starts.add(start);
        }
      }
      waiting.removeAll(starts);
      waves.add(new Wave(offsets, List.copyOf(starts)));
    }
  }
}
