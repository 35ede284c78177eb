package io.whereabouts.server.store;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.session.Session;
import io.whereabouts.engine.study.StudyChanges;
import io.whereabouts.proto.v1.SessionSummary;
import java.util.List;

/**
 * New entries for one session's log.
 *
 * @param summary the session after them
 * @param before how many events the log had before them
 * @param study what they change in the session's study
 */
public record Append(SessionSummary summary, long before, List<Entry> entries, StudyChanges study) {
  /** For a session that is in no study. */
  public Append(SessionSummary summary, long before, List<Entry> entries) {
    this(summary, before, entries, StudyChanges.NONE);
  }

  /** What the session has done since this was last called. */
  public static Append takeFrom(Session session) {
    List<Entry> entries = session.takeUnstored();
    return new Append(
        session.summary(),
        session.version() - entries.size(),
        entries,
        entries.isEmpty() ? StudyChanges.NONE : session.takeStudyChanges());
  }
}
