package io.whereabouts.tables.edit;

import java.util.List;
import java.util.stream.IntStream;

/** A row of a text table, which knows where in the text each of its cells is. */
public final class TextRow {
  private final String text;
  private final int number;

  /** Where each cell starts, and then where one more would. */
  private final int[] starts;

  TextRow(String text, int number, int[] starts) {
    this.text = text;
    this.number = number;
    this.starts = starts;
  }

  /** From 1, as a spreadsheet numbers it. */
  public int number() {
    return number;
  }

  /** How many cells it has. An empty line has one. */
  public int size() {
    return starts.length - 1;
  }

  /** A cell without its quotes and surrounding spaces. It is empty past the row's end. */
  public String cell(int index) {
    String cell = written(index);
    int closing = cell.lastIndexOf('"');
    return isQuoted(index) && closing > 0
        ? (cell.substring(1, closing).replace("\"\"", "\"") + cell.substring(closing + 1)).strip()
        : cell;
  }

  /** Every cell, in the same form. */
  public List<String> cells() {
    return IntStream.range(0, size()).mapToObj(this::cell).toList();
  }

  /** How many cells there are up to the last that holds anything. */
  public int usedSize() {
    int used = size();
    while (used > 0 && cell(used - 1).isEmpty()) {
      used--;
    }
    return used;
  }

  boolean isQuoted(int index) {
    return written(index).startsWith("\"");
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return starts[index + 1] - 1;
  }

  private String written(int index) {
    return index < size() ? text.substring(start(index), end(index)).strip() : "";
  }
}
