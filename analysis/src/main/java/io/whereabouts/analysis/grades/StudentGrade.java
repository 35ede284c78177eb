package io.whereabouts.analysis.grades;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One student's grade, and what it was worked out from. Practice is in none of the figures.
 *
 * @param id empty if the session asked for none
 * @param rank by points among the students, from 1; 0 for one who has none
 * @param share the grade, from 0 to 1
 */
record StudentGrade(
    String name,
    String id,
    int rank,
    double share,
    int roundsPlayed,
    int rounds,
    int puzzlesSolved,
    int puzzles,
    BigDecimal points,
    boolean removed) {
  static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** The grade on a scale from 0 to this. */
  String outOf(BigDecimal most) {
    // Rounding up may not pass a maximum that has more places.
    BigDecimal grade = BigDecimal.valueOf(share).multiply(most).setScale(2, RoundingMode.HALF_UP);
    return plain(grade.min(most));
  }

  /** What messages call them. */
  String label() {
    return id.isEmpty() ? name : name + " (ID \"" + id + "\")";
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
