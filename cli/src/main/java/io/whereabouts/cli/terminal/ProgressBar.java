package io.whereabouts.cli.terminal;

import java.io.PrintWriter;

/** Shows how far a long job is, on one line of a terminal. Anywhere else it stays silent. */
public final class ProgressBar {
  private static final int WIDTH = 30;

  private final PrintWriter err;
  private final boolean shown = Desktop.hasTerminal();
  private long percent = -1;

  public ProgressBar(PrintWriter err) {
    this.err = err;
  }

  public synchronized void show(long done, long total) {
    if (shown && 100 * done / total > percent) {
      percent = 100 * done / total;
      int filled = (int) (WIDTH * done / total);
      err.print(
          "\r["
              + "#".repeat(filled)
              + ".".repeat(WIDTH - filled)
              + "] "
              + percent
              + "%"
              + (done == total ? "\n" : ""));
      err.flush();
    }
  }
}
