package io.whereabouts.analysis.pool;

/** One row of an exported table. A column that the table lacks reads as empty. */
public interface Cells {
  /** The cell as text. */
  String text(String column);

  /** The cell as a number, or NaN if it is empty. */
  double number(String column);

  /** A fault in this row, to be thrown. */
  RuntimeException fault(String column, String message);

  /** Whether the cell is 1. */
  default boolean isSet(String column) {
    return number(column) == 1;
  }

  /** The cell as a number, which must be there. */
  default double required(String column) {
    double value = number(column);
    if (Double.isNaN(value)) {
      throw fault(column, "it needs a number. Export the session again.");
    }
    return value;
  }

  /** The cell as a whole number from 1 to the most. */
  default int ordinal(String column, int most) {
    double value = required(column);
    if (value < 1 || value > most || value != Math.rint(value)) {
      throw fault(column, "it must be a whole number from 1 to " + most + ".");
    }
    return (int) value;
  }
}
