package io.whereabouts.analysis.pool;

import io.whereabouts.tables.read.Row;
import java.util.Set;

/**
 * A row of an export on disk.
 *
 * @param rehearsals the seats that were rehearsals, in an export that has no column to say so
 */
record FileCells(Row row, Set<String> rehearsals) implements Cells {
  @Override
  public String text(String column) {
    return isRehearsal(column) ? "1" : row.text(column);
  }

  @Override
  public double number(String column) {
    return isRehearsal(column) ? 1 : row.unrounded(column).orElse(Double.NaN);
  }

  @Override
  public RuntimeException fault(String column, String message) {
    return row.fault(column, message);
  }

  private boolean isRehearsal(String column) {
    return column.equals("rehearsal") && rehearsals.contains(row.text("player"));
  }
}
