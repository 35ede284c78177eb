package io.whereabouts.cli.warmup;

import io.whereabouts.server.store.GroupCommit.Totals;
import java.util.function.Supplier;

/**
 * Tells when a class is joining and nobody is playing. It counts joins and not connections, because
 * a class that reconnects after a restart needs the processor itself.
 */
final class LobbyWatch {
  /** A smaller class is served quickly enough by a cold server. */
  private static final int FROM_JOINS = 40;

  private final Supplier<Totals> totals;
  private long reports;
  private long joinsAtLastReport;

  LobbyWatch(Supplier<Totals> totals) {
    this.totals = totals;
  }

  boolean isFilling() {
    Totals now = totals.get();
    if (now.reports() != reports) {
      reports = now.reports();
      joinsAtLastReport = now.joins();
    }
    return now.joins() - joinsAtLastReport >= FROM_JOINS;
  }
}
