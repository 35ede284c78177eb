package io.whereabouts.server.store;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.v1.SessionSummary;
import java.util.List;

/**
 * New entries for one session's log.
 *
 * @param summary the session after them
 * @param before how many events the log had before them
 */
public record Append(SessionSummary summary, long before, List<Entry> entries) {
  /** What the session has done since this was last called. */
  public static Append takeFrom(Session session) {
    List<Entry> entries = session.takeUnstored();
    return new Append(session.summary(), session.version() - entries.size(), entries);
  }
}
