package io.whereabouts.server.hosts;

import com.google.common.base.Throwables;
import io.whereabouts.server.live.AlarmClock;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.RetentionTables.Retained;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Erases the identities whose time is up. Every step can be repeated, so several servers may sweep
 * one database at once.
 */
public final class RetentionSweep {
  private static final Logger LOG = LoggerFactory.getLogger(RetentionSweep.class);
  private static final long FIRST_MILLIS = Duration.ofMinutes(1).toMillis();
  private static final long EVERY_MILLIS = Duration.ofMinutes(10).toMillis();

  private final Hosting hosting;
  private final SessionRegistry sessions;
  private final AlarmClock time;
  private final Executor thread;

  /**
   * Does nothing until it is started.
   *
   * @param thread may block for as long as a sweep takes
   */
  public RetentionSweep(
      Hosting hosting, SessionRegistry sessions, AlarmClock time, Executor thread) {
    this.hosting = hosting;
    this.sessions = sessions;
    this.time = time;
    this.thread = thread;
  }

  /** Sweeps for as long as the clock's alarms ring. */
  public void start() {
    sweepIn(FIRST_MILLIS);
  }

  private void sweepIn(long millis) {
    time.at(time.now() + millis, () -> thread.execute(this::sweep));
  }

  private void sweep() {
    try {
      hosting.retention().giveNotices();
      for (Retained session : hosting.retention().due()) {
        // The period may have changed, or another server may have been first.
        if (hosting.retention().due().contains(session) && isOwn(session)) {
          erase(session);
        }
      }
    } catch (RuntimeException e) {
      LOG.warn("Retention will be tried again: {}", Throwables.getRootCause(e).getMessage());
    } finally {
      sweepIn(EVERY_MILLIS);
    }
  }

  /** In a cluster, another server's session is left to that server's sweep. */
  private boolean isOwn(Retained session) {
    try {
      sessions.claim(session.code()).join();
      return true;
    } catch (CompletionException e) {
      if (e.getCause() instanceof OwnedElsewhere) {
        return false;
      }
      throw e;
    }
  }

  private void erase(Retained session) {
    DataActionTable.Action action = hosting.dataRecord().beginExpiry(session);
    try {
      sessions.anonymise(session.code()).join();
      hosting.dataRecord().finish(action, null);
    } catch (CompletionException e) {
      hosting.dataRecord().finish(action, e);
      LOG.warn(
          "Retention could not finish with {}: {}",
          session.code(),
          Throwables.getRootCause(e).getMessage());
    }
  }
}
