package io.whereabouts.tables.read;

import java.util.ArrayList;
import java.util.List;

/** Clears a row's cells of what nobody meant to be in them. */
final class Cells {
  private Cells() {}

  /** A remark, or the fence that comes along when a table is copied from a chat. */
  static boolean isComment(List<String> row) {
    return row.size() == 1 && (row.get(0).startsWith("# ") || row.get(0).startsWith("```"));
  }

  /** Without the blanks around each cell, or the empty cells at the end. */
  static List<String> tidied(List<String> cells) {
    List<String> row = new ArrayList<>(cells.size());
    for (String cell : cells) {
      int from = 0;
      int to = cell.length();
      while (from < to && isBlank(cell.charAt(from))) {
        from++;
      }
      while (from < to && isBlank(cell.charAt(to - 1))) {
        to--;
      }
      // Quotes that follow a space, as in 1, "2", are left on by the parser.
      int quotes =
          from > 0 && to - from > 1 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"'
              ? 1
              : 0;
      row.add(cell.substring(from + quotes, to - quotes));
    }
    while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
      row.remove(row.size() - 1);
    }
    return row;
  }

  private static boolean isBlank(char character) {
    return character <= ' '
        || (character > '~'
            && (Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT));
  }
}
