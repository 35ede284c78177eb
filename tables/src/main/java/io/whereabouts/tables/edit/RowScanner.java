package io.whereabouts.tables.edit;

import io.whereabouts.tables.BadFileException;
import java.util.stream.IntStream;

/** Cuts text into rows at one separator. FastCSV does not say where in the text a cell is. */
final class RowScanner {
  private static final int MAX_ROWS = 50_000;
  private static final int MAX_CELLS = 10_000;

  private final String name;
  private final String text;
  private final char separator;
  private int at;
  private int number;

  RowScanner(String name, String text, char separator) {
    this.name = name;
    this.text = text;
    this.separator = separator;
    while (isAt('\uFEFF')) {
      at++;
    }
  }

  boolean hasNext() {
    return !isAtEnd();
  }

  TextRow next() {
    if (++number > MAX_ROWS) {
      throw fault("the limit is " + MAX_ROWS + " rows.");
    }
    IntStream.Builder starts = IntStream.builder().add(at);
    for (int cells = 1; ; cells++) {
      skipCell();
      starts.add(at + 1);
      if (!isAt(separator)) {
        break;
      }
      if (cells == MAX_CELLS) {
        throw fault("the limit is " + MAX_CELLS + " cells in a row.");
      }
      at++;
    }
    // Windows programs that add a CR to a CRLF leave two.
    at += text.startsWith("\r\r\n", at) ? 3 : text.startsWith("\r\n", at) ? 2 : 1;
    return new TextRow(text, number, starts.build().toArray());
  }

  private void skipCell() {
    skipSpaces();
    if (isAt('"')) {
      int opening = at;
      do {
        at = text.indexOf('"', at + 1) + 1;
        if (at == 0) {
          throw fault("a quotation mark here is not closed.");
        }
      } while (isAt('"'));
      skipSpaces();
      // A stray quote is closed by the next one that opens a cell, and takes in the rows between.
      if (!isAtCellEnd() && text.substring(opening, at).lines().count() > 1) {
        throw fault("a quotation mark here is not closed.");
      }
    }
    while (!isAtCellEnd()) {
      at++;
    }
  }

  private void skipSpaces() {
    while (isAt(' ')) {
      at++;
    }
  }

  private boolean isAtCellEnd() {
    return isAtEnd() || isAt(separator) || isAt('\n') || isAt('\r');
  }

  /** DOS programs end a file with Ctrl-Z. */
  private boolean isAtEnd() {
    return at >= text.length() || (at == text.length() - 1 && isAt('\u001A'));
  }

  private boolean isAt(char character) {
    return at < text.length() && text.charAt(at) == character;
  }

  private BadFileException fault(String message) {
    return new BadFileException(name + " row " + number + ": " + message);
  }
}
