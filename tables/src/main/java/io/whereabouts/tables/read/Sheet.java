package io.whereabouts.tables.read;

import io.whereabouts.tables.Decimals;
import java.io.IOException;
import java.util.List;

/** The cells of a file, before any meaning is given to them. */
interface Sheet {
  /** Takes a row, numbered as the user's program shows it, and says whether to go on. */
  interface Visitor {
    boolean visit(long number, List<String> cells);
  }

  /** Goes through the rows from the first. It can be called again, even from a visitor. */
  void scan(Visitor visitor) throws IOException;

  /** The decimal mark that the kind of file suggests. */
  Decimals.Mark usualMark();
}
