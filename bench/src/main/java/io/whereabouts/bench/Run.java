package io.whereabouts.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a part of the benchmark is given.
 *
 * @param scratch an empty folder for this part in this run
 * @param shared a folder that is kept from run to run
 */
record Run(Results results, String launcher, boolean quick, Path scratch, Path shared) {
  /** The size of the full benchmark, or a tenth of it for the quick one. */
  int sized(int full) {
    return quick ? full / 10 : full;
  }

  /**
   * A tenth of the size and then all of it, to show growth. The quick benchmark stops at the tenth.
   */
  List<Integer> sizes(int full) {
    return quick ? List.of(full / 10) : List.of(full / 10, full);
  }

  Child serve(Path data) throws IOException {
    return Child.server(List.of(launcher, "serve", "--port", "0", "--data", data.toString()));
  }

  /** Runs a script whose lines are a row, a tab and a figure. */
  void takeFigures(String table, String column, String... command) throws IOException {
    for (String line : Child.linesOf(command).toList()) {
      int tab = line.indexOf('\t');
      results.add(
          table, line.substring(0, tab), column, Double.parseDouble(line.substring(tab + 1)));
    }
  }
}
