package io.whereabouts.server.store;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.study.Study;
import io.whereabouts.proto.v1.SessionSummary;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Where logs are kept. Any thread may call it. Every failure is a {@link StoreException}. */
public interface Store extends AutoCloseable {
  /**
   * Stores all of the appends or none, and returns once they would survive a power cut. An append
   * that is already stored is passed over, so a commit whose outcome is unknown can be repeated.
   */
  void append(List<Append> appends);

  /** Every session, newest first, without reading any log. */
  List<SessionSummary> list();

  /** The session with this code. */
  Optional<SessionSummary> find(String code);

  /** The code of the session that this request created. */
  Optional<String> createdBy(String requestId);

  /** The log as it is now, fetched a page at a time and checked as it is read. */
  Iterator<Entry> read(String code);

  /** What the sessions of a study have stored in it; nothing for a new one. */
  Study study(String key);

  /** The hosts, and whose each session is. */
  HostTables hosts();

  /** The record of who exported, erased or deleted what. */
  DataActionTable dataActions();

  /** How long identities are kept. */
  RetentionTables retention();

  /** Erases a session, with its part in any study. */
  void delete(String code);

  /** Erases a session's identities, and leaves its log and its part in any study. */
  void anonymise(String code);

  /** Clears what has been erased out of the database's files. */
  void purge();

  /** Notes that the server was taking calls at this time. */
  void markAlive(long millis);

  /** The time last noted, or 0. */
  long lastAlive();

  @Override
  void close();
}
