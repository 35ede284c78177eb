package io.whereabouts.analysis.score;

import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows as plain numbers, so that a million take little memory. They are counted from 0.
 */
final class StoredRows {
  private static final int ROWS_PER_PAGE = 1024;
  private static final int NUMBERS_PER_ROW = 6;

  /** In place of a report's end or a location. */
  private static final long MISSING = -1;

  private final List<long[]> pages = new ArrayList<>();
  private final List<GameRows> games = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  /** Players come again in every round, and their rows then share one label. */
  private final Map<String, String> distinctLabels = new HashMap<>();

  void add(
      GameRows game,
      long number,
      String label,
      Interval known,
      @Nullable Interval report,
      @Nullable Location location) {
    int row = size();
    if (row % ROWS_PER_PAGE == 0) {
      pages.add(new long[ROWS_PER_PAGE * NUMBERS_PER_ROW]);
    }
    long[] numbers = {
      number,
      known.low().millionths(),
      known.high().millionths(),
      report == null ? MISSING : report.low().millionths(),
      report == null ? MISSING : report.high().millionths(),
      location == null ? MISSING : location.millionths()
    };
    System.arraycopy(numbers, 0, pageOf(row), startOf(row), NUMBERS_PER_ROW);
    labels.add(distinctLabels.computeIfAbsent(label, first -> first));
    games.add(game);
    game.add(row);
  }

  /** Frees what only adding needs. */
  void finish() {
    distinctLabels.clear();
  }

  int size() {
    return games.size();
  }

  GameRows game(int row) {
    return games.get(row);
  }

  /** Its number in the file. */
  long number(int row) {
    return pageOf(row)[startOf(row)];
  }

  String label(int row) {
    return labels.get(row);
  }

  /** The row as the member at this index of its game. */
  Game.Member member(int row, Game game, int index) {
    long[] page = pageOf(row);
    int at = startOf(row);
    Interval known = Interval.ofMillionths(page[at + 1], page[at + 2]);
    Interval report =
        page[at + 3] == MISSING ? null : Interval.ofMillionths(page[at + 3], page[at + 4]);
    boolean located = page[at + 5] != MISSING;
    return new Game.Member(
        game,
        index,
        label(row),
        new Play(known, located ? new Location(page[at + 5]) : known.low(), report),
        located);
  }

  private long[] pageOf(int row) {
    return pages.get(row / ROWS_PER_PAGE);
  }

  private static int startOf(int row) {
    return row % ROWS_PER_PAGE * NUMBERS_PER_ROW;
  }
}
