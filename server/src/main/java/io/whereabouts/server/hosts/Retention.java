package io.whereabouts.server.hosts;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.GetRetentionResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RetainedSession;
import io.whereabouts.proto.v1.RetentionHold;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.live.AlarmClock;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.RetentionTables;
import io.whereabouts.server.store.RetentionTables.Retained;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * When each session's identities are erased. Nothing is until the administrator sets a period, and
 * then only after a week's notice, so that a new period, a restored backup or a wrong clock can be
 * put right in time. It blocks on the store, and may read logs.
 */
public final class Retention {
  private static final int NOTICE_DAYS = 7;
  private static final int MOST_DAYS = 36_500;

  private final Store store;
  private final RetentionTables tables;
  private final HostDirectory directory;
  private final DataRecord dataRecord;
  private final AlarmClock time;

  Retention(Store store, HostDirectory directory, DataRecord dataRecord, AlarmClock time) {
    this.store = store;
    tables = store.retention();
    this.directory = directory;
    this.dataRecord = dataRecord;
    this.time = time;
  }

  /** Sets the period, or for 0 ends it. */
  public void setDays(int days) {
    if (days != 0 && (days < NOTICE_DAYS || days > MOST_DAYS)) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "A retention period is from "
              + NOTICE_DAYS
              + " to "
              + MOST_DAYS
              + " days, not "
              + days
              + ".");
    }
    tables.setDays(days);
  }

  /** Lets retention erase a finished experiment's identities. */
  public void confirmPaid(Host host, String typed) {
    SessionSummary session =
        store.find(SessionCodes.normal(typed)).orElseThrow(() -> SessionCodes.unknown(typed));
    if (session.getPhase() != Phase.PHASE_FINISHED) {
      throw new Refusal(
          Reason.WRONG_TIME, "This session is not over, so its payments are not all known.");
    }
    noteEnd(session.getCode());
    DataActionTable.Action action =
        dataRecord.begin(host, DataActionKind.DATA_ACTION_KIND_PAID, typed, "");
    tables.notePaid(session.getCode());
    dataRecord.finish(action, null);
  }

  /** The period, and what it means for the sessions that a host acts for. */
  public GetRetentionResponse describe(Host host) {
    int days = tables.days();
    Map<String, String> names = directory.names();
    List<RetainedSession> shown = new ArrayList<>();
    for (Retained session : retained(host, days)) {
      RetentionHold hold = holdOf(session);
      if (session.finished() || session.createdAt() + millis(days) <= time.now()) {
        shown.add(
            RetainedSession.newBuilder()
                .setCode(session.code())
                .setTitle(session.title())
                .setHost(names.getOrDefault(session.host(), session.host()))
                .setHold(hold)
                .setEraseAtMillis(isHeld(session) ? 0 : eraseAt(session, days))
                .build());
      }
    }
    shown.sort(Comparator.comparingLong(RetainedSession::getEraseAtMillis));
    return GetRetentionResponse.newBuilder().setDays(days).addAllSessions(shown).build();
  }

  /** Gives notice to each session that has come into its last week. */
  void giveNotices() {
    int days = tables.days();
    for (Retained session : retained(Host.ADMINISTRATOR, days)) {
      if (!isHeld(session)
          && session.eraseAt() == 0
          && session.endedAt() + millis(days - NOTICE_DAYS) <= time.now()) {
        tables.giveNotice(session.code(), days, eraseAt(session, days));
      }
    }
  }

  /** The sessions whose notice has run out. */
  List<Retained> due() {
    int days = tables.days();
    return days == 0
        ? List.of()
        : tables.retained(days).stream()
            .filter(session -> !isHeld(session))
            .filter(session -> session.eraseAt() > 0 && session.eraseAt() <= time.now())
            .toList();
  }

  /** Reads the log of each that has finished since it was last looked at. */
  private List<Retained> retained(Host host, int days) {
    if (days == 0) {
      return List.of();
    }
    for (Retained session : tables.retained(days)) {
      if (host.actsFor(session.host()) && session.finished() && session.endedAt() == 0) {
        try {
          noteEnd(session.code());
        } catch (StoreException e) {
          if (e.kind() != StoreException.Kind.DAMAGED) {
            throw e;
          }
        }
      }
    }
    return tables.retained(days).stream().filter(session -> host.actsFor(session.host())).toList();
  }

  private void noteEnd(String code) {
    SessionEnd end = SessionEnd.of(store.read(code));
    tables.noteEnd(code, end.at(), end.owesMoney());
  }

  private long eraseAt(Retained session, int days) {
    return session.eraseAt() > 0
        ? session.eraseAt()
        : Math.max(session.endedAt() + millis(days), time.now() + millis(NOTICE_DAYS));
  }

  private static boolean isHeld(Retained session) {
    return holdOf(session) != RetentionHold.RETENTION_HOLD_UNSPECIFIED;
  }

  private static RetentionHold holdOf(Retained session) {
    if (!session.finished()) {
      return RetentionHold.RETENTION_HOLD_OPEN;
    }
    if (session.endedAt() == 0) {
      return RetentionHold.RETENTION_HOLD_UNREADABLE;
    }
    return session.unpaid()
        ? RetentionHold.RETENTION_HOLD_UNPAID
        : RetentionHold.RETENTION_HOLD_UNSPECIFIED;
  }

  private static long millis(int days) {
    return Duration.ofDays(days).toMillis();
  }
}
