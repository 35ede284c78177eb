package io.whereabouts.tables.read;

import io.whereabouts.tables.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The subjects table of z-Tree's data file, which is text with tabs although it is named xls. Each
 * line begins with the session's date, the treatment's number and a table's name, and the tables
 * take turns. Any other file has no rows in this reading.
 */
record ZTreeSheet(Sheet lines) implements Sheet {
  private static final Pattern SESSION = Pattern.compile("\\d{6}_\\d{4}");
  private static final int PREFIX = 3;

  @Override
  public void scan(Visitor visitor) throws IOException {
    boolean[] begun = {false};
    lines.scan(
        (number, cells) -> {
          begun[0] |= cells.size() > PREFIX && SESSION.matcher(cells.get(0)).matches();
          if (!begun[0] || cells.size() <= PREFIX || !cells.get(2).equals("subjects")) {
            return begun[0];
          }
          List<String> row = new ArrayList<>();
          // Periods begin again in each treatment.
          row.add(
              cells.get(PREFIX).equals("Period") ? "session" : cells.get(0) + "-" + cells.get(1));
          cells.stream().skip(PREFIX).map(cell -> cell.equals("-") ? "" : cell).forEach(row::add);
          return visitor.visit(number, row);
        });
  }

  @Override
  public Decimals.Mark usualMark() {
    return Decimals.Mark.POINT;
  }
}
