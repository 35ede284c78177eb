package io.whereabouts.analysis.score;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of the {@link StoredRows} make up one game. Once they are all added, any thread may use it.
 */
final class GameRows {
  /**
   * A game of up to so many rows is scored again if its rows lie apart, and takes no memory
   * between.
   */
  private static final int LARGEST_NOT_KEPT = 8;

  final Game.Key key;
  final RowRules.Rules rules;
  private int[] rows = new int[0];
  private int size;
  private int counted;
  private @Nullable Game kept;

  GameRows(Game.Key key, RowRules.Rules rules) {
    this.key = key;
    this.rules = rules;
  }

  void add(int row) {
    rows = Ints.ensureCapacity(rows, size + 1, 5 + size / 2);
    rows[size++] = row;
  }

  /** Rising. */
  List<Integer> rows() {
    return Ints.asList(rows).subList(0, size);
  }

  int indexOf(int row) {
    return Arrays.binarySearch(rows, 0, size, row);
  }

  /** The game with its scores, which are made afresh unless they are kept. */
  synchronized Game scored(StoredRows stored) {
    return kept != null ? kept : new Game(key, rules, stored, rows());
  }

  /** The same for a caller who goes row by row, and calls {@link #countRow} for each. */
  Game scoredForRow(StoredRows stored) {
    return size > LARGEST_NOT_KEPT || rules.isMean() ? keep(stored) : scored(stored);
  }

  synchronized Game keep(StoredRows stored) {
    kept = scored(stored);
    return kept;
  }

  /** Frees the scores once every row has been counted. */
  synchronized void countRow() {
    if (++counted == size) {
      kept = null;
    }
  }
}
