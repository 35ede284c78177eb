package io.whereabouts.server.hosts;

import com.google.common.base.Throwables;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.DataAction;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.ListDataActionsRequest;
import io.whereabouts.proto.v1.ListDataActionsResponse;
import io.whereabouts.server.live.AlarmClock;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.DataActionTable.Action;
import io.whereabouts.server.store.HostTables;
import io.whereabouts.server.store.RetentionTables;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The record of who exported, erased or deleted what. A change is written down before it is made,
 * and marked once it is finished, so that no crash hides one. It blocks on the store.
 */
public final class DataRecord {
  /** The ID and the name under which the server itself erases. */
  static final String RETENTION = "retention";

  private static final Logger LOG = LoggerFactory.getLogger(DataRecord.class);
  private static final int PAGE = 200;

  private final DataActionTable table;
  private final HostTables hosts;
  private final HostDirectory directory;
  private final AlarmClock time;

  /** Orders the actions of one millisecond. */
  private final AtomicInteger count = new AtomicInteger();

  DataRecord(Store store, HostDirectory directory, AlarmClock time) {
    table = store.dataActions();
    hosts = store.hosts();
    this.directory = directory;
    this.time = time;
  }

  /**
   * Notes a download that is about to be sent. Subjects must be paid even when the disk is full, so
   * if the store takes no writes, the server's output has the line instead.
   */
  public void noteDownload(Host host, DataActionKind kind, String code) {
    Action action = action(host, kind, code, "");
    try {
      table.put(action, true);
    } catch (StoreException e) {
      LOG.warn(
          "The record cannot be written, and lacks this: {} downloaded the {} of {}. {}",
          host.stored() == null ? Host.ADMINISTRATOR_NAME : host.stored().name(),
          kind == DataActionKind.DATA_ACTION_KIND_GRADES ? "grades" : "export",
          code,
          e.getMessage());
    }
  }

  /** Notes a change that is about to be made to a stored session. */
  public Action begin(Host host, DataActionKind kind, String typed, String detail) {
    Action action = action(host, kind, typed, detail);
    table.put(action, false);
    return action;
  }

  /** The same for retention. Servers that sweep at once make the same row. */
  Action beginExpiry(RetentionTables.Retained session) {
    Action action =
        new Action(
            id(session.eraseAt(), session.code()),
            time.now(),
            RETENTION,
            DataActionKind.DATA_ACTION_KIND_ANONYMISE,
            session.code(),
            session.host(),
            "",
            false);
    table.put(action, false);
    return action;
  }

  /** Notes how a change ended. One that may have been made in part stays unfinished. */
  public void finish(Action action, @Nullable Throwable failure) {
    if (failure == null) {
      table.put(action, true);
    } else if (Throwables.getRootCause(failure) instanceof Refusal refusal
        && refusal.reason() != Reason.TRY_AGAIN
        && refusal.reason() != Reason.SET_ASIDE) {
      table.withdraw(action);
    }
  }

  /** Whether the session is gone, and it was this host's. */
  public boolean wasDeleted(Host host, String typed) {
    String code = SessionCodes.normal(typed);
    return !code.isEmpty()
        && hosts.hostOf(code).isEmpty()
        && table.page(host.id(), code, "", PAGE).stream()
            .anyMatch(action -> action.kind() == DataActionKind.DATA_ACTION_KIND_DELETE);
  }

  /** A page of what the host may read: all of it for the administrator. */
  public ListDataActionsResponse page(Host host, ListDataActionsRequest request) {
    List<Action> actions =
        table.page(
            host.isAdministrator() ? null : host.id(),
            SessionCodes.normal(request.getSession()),
            request.getPageToken(),
            PAGE + 1);
    Map<String, String> names = directory.names();
    return ListDataActionsResponse.newBuilder()
        .addAllActions(actions.stream().limit(PAGE).map(action -> shown(action, names)).toList())
        .setNextPageToken(actions.size() > PAGE ? actions.get(PAGE - 1).id() : "")
        .build();
  }

  private Action action(Host host, DataActionKind kind, String typed, String detail) {
    String code = SessionCodes.normal(typed);
    long now = time.now();
    return new Action(
        id(now, HexFormat.of().toHexDigits(count.incrementAndGet()) + SessionCodes.secret()),
        now,
        host.id(),
        kind,
        code,
        hosts.hostOf(code).orElseThrow(() -> SessionCodes.unknown(typed)),
        detail,
        false);
  }

  private static String id(long millis, String rest) {
    return HexFormat.of().toHexDigits(millis) + rest;
  }

  private static DataAction shown(Action action, Map<String, String> names) {
    return DataAction.newBuilder()
        .setAtMillis(action.at())
        .setActor(names.getOrDefault(action.actor(), action.actor()))
        .setKind(action.kind())
        .setCode(action.code())
        .setHost(names.getOrDefault(action.host(), action.host()))
        .setDetail(action.detail())
        .setUnfinished(!action.finished())
        .build();
  }
}
