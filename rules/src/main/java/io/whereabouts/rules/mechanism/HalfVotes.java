package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A group's half-votes under {@link SplitMedian}, in {@link Halves}. Changing one report moves at
 * most four of them: its own two, and one each of a player whom it stops or starts splitting. So
 * the few around the median decide every substitution, in constant time.
 */
final class HalfVotes {
  /** How many are kept either side of the median: more than the four that can move. */
  private static final int MARGIN = 7;

  /** The reports that hold one pair of grid points and no third. */
  private static final class Holders {
    int count;
    long sumOfSnappedVotes;
  }

  private final Grid grid;
  private final List<Interval> reports;
  private final Map<Long, Holders> holdersByLeftPoint = new HashMap<>();
  private final int leftOutBelow;
  private final long[] middle;

  HalfVotes(Grid grid, List<Interval> reports) {
    this.grid = grid;
    this.reports = reports;
    long[] all = new long[2 * reports.size()];
    int next = 0;
    for (Interval report : reports) {
      long pair = grid.pairIn(report);
      long vote = grid.snappedVote(report);
      if (pair == Sorted.NONE) {
        all[next++] = vote;
        all[next++] = vote;
      } else {
        Holders holders = holdersByLeftPoint.computeIfAbsent(pair, unused -> new Holders());
        holders.count++;
        holders.sumOfSnappedVotes += vote;
      }
    }
    for (Map.Entry<Long, Holders> pair : holdersByLeftPoint.entrySet()) {
      Holders holders = pair.getValue();
      for (int holder = 0; holder < holders.count; holder++) {
        all[next++] = holders.count == 1 ? holders.sumOfSnappedVotes : pair.getKey();
        all[next++] = holders.count == 1 ? holders.sumOfSnappedVotes : grid.next(pair.getKey());
      }
    }
    leftOutBelow = Math.max(0, reports.size() - MARGIN);
    middle =
        Arrays.copyOfRange(
            Sorted.sorted(all), leftOutBelow, Math.min(all.length, reports.size() + MARGIN));
  }

  long median() {
    return middle[reports.size() - leftOutBelow];
  }

  /** Whether no single report could move the median. */
  boolean isSettled() {
    return leftOutBelow > 0 && middle[0] == middle[middle.length - 1];
  }

  /** Where one of the group's reports casts its half-votes: one place, or two. */
  List<Exact> votesOf(Interval report) {
    long pair = grid.pairIn(report);
    Holders holders = holdersByLeftPoint.get(pair);
    return holders != null && holders.count > 1
        ? List.of(Halves.exact(pair), Halves.exact(grid.next(pair)))
        : List.of(Halves.exact(grid.snappedVote(report)));
  }

  /**
   * The median with the report at this index replaced or, for {@link Influence#SILENT}, with one
   * more.
   */
  long medianWith(int index, Interval instead) {
    if (isSettled()) {
      return median();
    }
    Window window = new Window(middle);
    long newPair = grid.pairIn(instead);
    Holders joined = holdersByLeftPoint.get(newPair);
    int others = joined == null ? 0 : joined.count;
    if (index != Influence.SILENT) {
      Interval own = reports.get(index);
      long pair = grid.pairIn(own);
      long vote = grid.snappedVote(own);
      Holders left = holdersByLeftPoint.get(pair);
      if (left == null || left.count == 1) {
        window.remove(vote, vote);
        others = pair == newPair ? 0 : others;
      } else if (pair == newPair) {
        return median();
      } else {
        window.remove(pair, grid.next(pair));
        if (left.count == 2) {
          long alone = left.sumOfSnappedVotes - vote;
          window.move(otherOf(pair, alone), alone);
        }
      }
    }
    if (joined == null || others == 0) {
      window.add(grid.snappedVote(instead), grid.snappedVote(instead));
    } else {
      if (others == 1) {
        window.move(joined.sumOfSnappedVotes, otherOf(newPair, joined.sumOfSnappedVotes));
      }
      window.add(newPair, grid.next(newPair));
    }
    return window.votes[reports.size() + (index == Influence.SILENT ? 1 : 0) - leftOutBelow];
  }

  private long otherOf(long pair, long point) {
    return point == pair ? grid.next(pair) : pair;
  }

  /**
   * The middle half-votes, in order. One that lies beyond them is stood in for by the end on its
   * side.
   */
  private static final class Window {
    final long[] votes;
    private int size;

    Window(long[] middle) {
      votes = Arrays.copyOf(middle, middle.length + 2);
      size = middle.length;
    }

    void move(long from, long to) {
      remove(from);
      add(to);
    }

    void remove(long one, long other) {
      remove(one);
      remove(other);
    }

    private void remove(long vote) {
      int at = 0;
      while (at < size - 1 && votes[at] < vote) {
        at++;
      }
      size--;
      System.arraycopy(votes, at + 1, votes, at, size - at);
    }

    void add(long one, long other) {
      add(one);
      add(other);
    }

    private void add(long vote) {
      int at = size++;
      for (; at > 0 && votes[at - 1] > vote; at--) {
        votes[at] = votes[at - 1];
      }
      votes[at] = vote;
    }
  }
}
