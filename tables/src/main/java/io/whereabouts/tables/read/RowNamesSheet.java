package io.whereabouts.tables.read;

import io.whereabouts.tables.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A table as R's write.table saves it: each row begins with its number, for which the header has no
 * cell. A file whose first rows are not so has no rows in this reading.
 */
record RowNamesSheet(Sheet lines) implements Sheet {
  private static final int ROWS_CHECKED = 50;

  @Override
  public void scan(Visitor visitor) throws IOException {
    List<List<String>> top = new ArrayList<>();
    lines.scan((number, cells) -> top.add(cells) && top.size() < ROWS_CHECKED);
    if (top.size() < 2 || top.get(0).contains("")) {
      return;
    }
    for (int index = 1; index < top.size(); index++) {
      List<String> row = top.get(index);
      if (row.size() != top.get(0).size() + 1
          || row.get(row.size() - 1).isBlank()
          || !row.get(0).equals(String.valueOf(index))) {
        return;
      }
    }
    boolean[] header = {true};
    lines.scan(
        (number, cells) -> {
          List<String> row = header[0] ? cells : cells.subList(1, cells.size());
          header[0] = false;
          return visitor.visit(number, row);
        });
  }

  @Override
  public Decimals.Mark usualMark() {
    return Decimals.Mark.POINT;
  }
}
